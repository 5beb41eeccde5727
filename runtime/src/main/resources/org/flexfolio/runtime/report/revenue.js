// Where the money comes from, and when.

const MOST_DAYS_BY_DAY = 62;

/** @type {(series: Series) => {noun: string, labels: string[], sum: (daily: Float64Array) => number[]}} By day or by month. */
function calendarBins(series) {
  const byDay = series.days.length <= MOST_DAYS_BY_DAY;
  const keys = series.days.map((day) => (byDay ? day : day.slice(0, 7)));
  const bins = [...new Set(keys)];
  const places = new Map(bins.map((bin, place) => [bin, place]));
  const oneYear = bins[0]?.slice(0, 4) === bins[bins.length - 1]?.slice(0, 4);
  return {
    noun: byDay ? "day" : "month",
    labels: bins.map((bin) => {
      const month = MONTHS[Number(bin.slice(5, 7)) - 1] ?? "";
      return byDay ? `${Number(bin.slice(8))} ${month}` : oneYear ? month : `${month} ${bin.slice(0, 4)}`;
    }),
    sum: (daily) => {
      const sums = bins.map(() => 0);
      keys.forEach((key, day) => {
        const place = places.get(key) ?? 0;
        sums[place] = valueAt(sums, place) + valueAt(daily, day);
      });
      return sums;
    },
  };
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showRevenue(page, { summary, series }) {
  const markets = namesAt(summary, "markets");
  const columns = series?.money.filter((each) => each.quantity === "revenue" && markets.includes(each.owner)) ?? [];
  if (!series || columns.length === 0 || at(summary, "system") !== undefined) return;
  const unit = textAt(summary, "currency");
  const part = section(page, "revenue", "Revenue");
  const row = group(part, "beside");
  const bins = calendarBins(series);
  const bars = columns.map((each, index) => ({
    name: each.owner,
    colour: colourOf(index),
    values: bins.sum(each.daily),
  }));
  const title = `Revenue by market and ${bins.noun}`;
  const left = group(row, "");
  row.append(profitAccount(summary));
  barChart(left, { title, unit, legend: bars }, bins.labels, bars);
  const rows = bins.labels.map((label, bin) => [
    label,
    ...bars.map((each) => quantity(valueAt(each.values, bin), unit)),
  ]);
  part.append(folded(`${title}, as a table`, table([keyInWords(bins.noun), ...bars.map((each) => each.name)], rows)));
}

/** @type {(summary: JsonObject) => HTMLElement} */
function profitAccount(summary) {
  /** @type {(label: string, ...path: Path) => Child[][]} */
  const unlessZero = (label, ...path) => (numberAt(summary, ...path) ? [[label, figure(summary, path)]] : []);
  const rows = [
    ...namesAt(summary, "markets").map((name) => [name, figure(summary, ["markets", name, "revenue"])]),
    ...unlessZero("Subsidies", "subsidies"),
    [element("b", "", "Revenue"), element("b", "", figure(summary, ["revenue"]))],
    ...namesAt(summary, "costs").flatMap((key) => unlessZero(`Less ${key.replace(/_/g, " ")}`, "costs", key)),
    [element("b", "", "Profit"), element("b", "", figure(summary, ["profit"]))],
  ];
  return table(["From revenue to profit", ""], rows);
}
