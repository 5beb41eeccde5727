// Numbers, times and keys as the reader sees them, and look-ups in a summary.

const HOUR = 3600e3;
const DAY = 24 * HOUR;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const NONE = "–";

/** @type {Map<string, Intl.NumberFormat>} */
const numberFormats = new Map();

/** @type {(value: number, least: number, most: number) => string} */
function decimal(value, least, most) {
  if (!Number.isFinite(value)) return NONE;
  const key = `${least} ${most}`;
  const format =
    numberFormats.get(key) ??
    new Intl.NumberFormat("en-US", { minimumFractionDigits: least, maximumFractionDigits: most });
  numberFormats.set(key, format);
  const text = format.format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

/** @type {(value: number, digits?: number) => string} */
function significant(value, digits = 4) {
  const decimals = value === 0 ? 0 : digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  return decimal(value, 0, Math.min(9, Math.max(0, decimals || 0)));
}

/** @type {(value: number) => string} */
function amount(value) {
  return Math.abs(value) >= 1000 || value === 0 ? decimal(value, 0, 0) : decimal(value, 2, 2);
}

/** @type {(value: number) => string} */
function compact(value) {
  if (Math.abs(value) >= 1e9) return `${significant(value / 1e9)}G`;
  if (Math.abs(value) >= 1e6) return `${significant(value / 1e6)}M`;
  return Math.abs(value) >= 1e3 ? `${significant(value / 1e3)}k` : significant(value);
}

/** @type {(text: string, unit: string) => string} */
function withUnit(text, unit) {
  return unit === "" || text === NONE ? text : `${text}\u00a0${unit}`;
}

/** @type {(value: number, unit: string) => string} */
function quantity(value, unit) {
  return withUnit(/^[A-Z]{3}$/.test(unit) && unit !== "MVA" ? amount(value) : significant(value), unit);
}

/** @type {(value: number, unit: string) => string} */
function signed(value, unit) {
  return (value > 0 ? "+" : "") + quantity(value, unit);
}

/** @type {(fraction: number) => string} */
function percent(fraction) {
  return withUnit(significant(100 * fraction, fraction > 0.9 && fraction < 1 ? 4 : 3), "%");
}

/** @type {(count: number, noun: string) => string} */
function counted(count, noun) {
  return `${significant(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @type {(names: string[]) => string} */
function listed(names) {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}` : names.join("");
}

/** @type {(hours: number) => string} */
function duration(hours) {
  if (hours >= 48 && hours % 24 === 0) return counted(hours / 24, "day");
  if (hours >= 1) return quantity(hours, "h");
  return hours >= 1 / 60 ? quantity(hours * 60, "min") : quantity(hours * 3600, "s");
}

/** @type {(iso: string) => number} Of a date or a time on the local clock; an offset is left aside. */
function localTime(iso) {
  return Date.parse(`${iso.length > 10 ? iso.replace(/(Z|[+-]\d\d:\d\d)$/, "") : `${iso}T00:00`}Z`);
}

/** @type {(local: number) => string} */
function dayText(local) {
  const date = new Date(local);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

/** @type {(local: number) => string} */
function timeText(local) {
  return `${dayText(local)} ${new Date(local).toISOString().slice(11, local % 60e3 === 0 ? 16 : 19)}`;
}

/** @type {(from: number, until: number) => string} Whole days are named by the first and the last. */
function spanText(from, until) {
  if (from % DAY !== 0 || until % DAY !== 0) return `${timeText(from)} to ${timeText(until)}`;
  return until - from === DAY ? dayText(from) : `${dayText(from)} to ${dayText(until - DAY)}`;
}

/** @type {(period: Period) => string} */
function periodText(period) {
  return spanText(localTime(period.from), localTime(period.until));
}

/** @type {(value: Json | undefined) => value is JsonObject} */
function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** @type {(json: Json | undefined, ...path: Path) => Json | undefined} */
function at(json, ...path) {
  let value = json;
  for (const key of path) {
    if (Array.isArray(value)) value = value[Number(key)];
    else value = isObject(value) && Object.keys(value).includes(String(key)) ? value[key] : undefined;
  }
  return value;
}

/** @type {(json: Json | undefined, ...path: Path) => number} NaN where there is none. */
function numberAt(json, ...path) {
  const value = at(json, ...path);
  return typeof value === "number" ? value : Number.NaN;
}

/** @type {(json: Json | undefined, ...path: Path) => string} */
function textAt(json, ...path) {
  const value = at(json, ...path);
  return typeof value === "string" ? value : "";
}

/** @type {(json: Json | undefined, ...path: Path) => Json[]} */
function listAt(json, ...path) {
  const value = at(json, ...path);
  return Array.isArray(value) ? value : [];
}

/** @type {(json: Json | undefined, ...path: Path) => string[]} */
function namesAt(json, ...path) {
  const value = at(json, ...path);
  return isObject(value) ? Object.keys(value) : [];
}

const MONEY_KEYS =
  /^(revenue|subsid(y|ies)|fees|wear|generation|cost|profit|capex|npv|cash_flows|market_value|(gross_)?saving|saving_margin|cost_without_storage|down_refund|repercussion|bill_change|congestion_rent|\w+_(revenue|profit|cost|payment|subsidy))$/;
const ZONE_PRICE_KEYS = /^((mean|weighted|min|max)_price|price_deviation|\w+_shift)$/;
const FRACTION_KEYS = /^(gap|final_soc|remaining_capacity|irrs?|captured|quantile|weight|\w+_share)$/;
/** @type {[RegExp, string][]} */
const KEY_ENDINGS = [
  [/_mwh$/, "MWh"],
  [/_mw$/, "MW"],
  [/_years$/, "years"],
  [/_hours$/, "h"],
];

/** @type {(path: Path, currency: string) => string} Empty for a count, and for a key that this page does not know. */
function unitOf(path, currency) {
  const [group] = path;
  const key = String(path.filter((each) => typeof each === "string").pop());
  if (group === "sizes") return /capacity$/.test(key) ? "MWh" : "MW";
  if (group === "daily_revenue_per_mw") return key === "mw" ? "MW" : key === "days" ? "" : `${currency}/MW`;
  if (key === "seconds") return "s";
  if (key === "opex_per_year") return `${currency}/year`;
  if (group === "markets" && /_capacity_price$/.test(key)) return `${currency}/MW/h`;
  if (key === "lcos" || /_energy_price$/.test(key) || (group === "zones" && ZONE_PRICE_KEYS.test(key)))
    return `${currency}/MWh`;
  if (FRACTION_KEYS.test(key)) return "%";
  const isMoney =
    MONEY_KEYS.test(key) ||
    path[2] === "per_home" ||
    ((group === "system" || group === "markets") && /^(starts|unserved|activation)$/.test(key)) ||
    (group === "uncertainty" && key === "standard_deviation");
  return isMoney ? currency : (KEY_ENDINGS.find(([ending]) => ending.test(key))?.[1] ?? "");
}

/** @type {(summary: JsonObject, path: Path) => string} */
function figureText(summary, path) {
  const value = at(summary, ...path);
  if (typeof value === "number") {
    const unit = unitOf(path, textAt(summary, "currency"));
    if (unit === "years") return withUnit(significant(value, 3), unit);
    return unit === "%" ? percent(value) : quantity(value, unit);
  }
  return value === null || value === undefined ? NONE : String(value);
}

/** @type {(key: string) => string} */
function keyInWords(key) {
  const words = KEY_ENDINGS.reduce((rest, [ending]) => (/_per_mw$/.test(rest) ? rest : rest.replace(ending, "")), key)
    .replace(/_/g, " ")
    .replace(/\b(npv|irr|lcos|mw)(?=s?\b)/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** @type {(heading: string) => Heading} Of `Owner.quantity [unit]`; the owner's name may hold any character. */
function parseHeading(heading) {
  const [, name = heading, unit = ""] = /^(.*) \[([^[\]]*)\]$/s.exec(heading) ?? [];
  const dot = name.lastIndexOf(".");
  return { owner: name.slice(0, Math.max(dot, 0)), quantity: name.slice(dot + 1), unit };
}
