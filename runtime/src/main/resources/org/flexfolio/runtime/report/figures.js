// Every key of summary.json and every further table, also those for which there is no chart.

/** Those that another part of the page shows in full. */
const SHOWN_KEYS = ["format", "scenario", "currency", "warnings", "error", "limits", "sensitivity", "break_even"];
const SHOWN_TABLES = ["cash_flows.csv", "sweep.csv", "sensitivity.csv"];
const MOST_CARDS = 24;

/** @type {(value: Json | undefined, path: Path) => Path[]} To each plain value, and to each list. */
function leaves(value, path) {
  return isObject(value) ? Object.entries(value).flatMap(([key, child]) => leaves(child, [...path, key])) : [path];
}

/** @type {(summary: JsonObject, path: Path) => HTMLElement} */
function leafValue(summary, path) {
  const value = at(summary, ...path);
  if (!Array.isArray(value)) return figure(summary, path);
  if (value.some(isObject)) return matrix(summary, path, [...value.keys()]);
  return element("span", "", ...value.flatMap((_, index) => [index > 0 && "; ", leafValue(summary, [...path, index])]));
}

/** @type {(path: Path) => string} */
function pathInWords(path) {
  return path
    .map((key, index) => (index === 0 ? keyInWords(String(key)) : keyInWords(String(key)).toLowerCase()))
    .join(" ");
}

/** @type {(summary: JsonObject, path: Path, members: Path) => HTMLElement} A row for each member, and a column for each of their keys. */
function matrix(summary, path, members) {
  const all = members.flatMap((member) => leaves(at(summary, ...path, member), []));
  const columns = [...new Map(all.map((leaf) => [JSON.stringify(leaf), leaf])).values()];
  const named = typeof members[0] === "string";
  return table(
    [...(named ? [""] : []), ...columns.map(pathInWords)],
    members.map((member) => [
      ...(named ? [String(member)] : []),
      ...columns.map((leaf) => leafValue(summary, [...path, member, ...leaf])),
    ]),
  );
}

/** @type {(summary: JsonObject, title: string, base: Path, paths: Path[]) => HTMLElement} */
function card(summary, title, base, paths) {
  /** @type {(path: Path) => string} */
  const label = (path) => (path[0] === "sizes" ? String(path[1]) : pathInWords(path.slice(base.length)));
  const isWide = paths.some((path) => listAt(summary, ...path).some(isObject));
  const rows = paths.map((path) => [label(path), leafValue(summary, path)]);
  return element("div", isWide ? "card wide" : "card", element("h4", "", title), table([], rows));
}

/** @type {(summary: JsonObject, key: string) => HTMLElement[]} */
function cardsOf(summary, key) {
  const value = at(summary, key);
  const names = namesAt(summary, key);
  if (Array.isArray(value))
    return [element("div", "card wide", element("h4", "", keyInWords(key)), leafValue(summary, [key]))];
  if (names.length === 0) return [];
  if (!names.every((name) => isObject(at(value, name))))
    return [card(summary, keyInWords(key), [key], leaves(value, [key]))];
  if (names.length > MOST_CARDS)
    return [element("div", "card wide", element("h4", "", keyInWords(key)), matrix(summary, [key], names))];
  return names.map((name) =>
    card(summary, `${keyInWords(key)}: ${name}`, [key, name], leaves(at(value, name), [key, name])),
  );
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showFigures(page, { summary, tables }) {
  if (at(summary, "error") !== undefined) return;
  const keys = Object.keys(summary).filter((key) => !SHOWN_KEYS.includes(key));
  /** @type {(key: string) => boolean} */
  const isPlain = (key) => typeof summary[key] !== "object" || summary[key] === null;
  const cards = [
    card(
      summary,
      "Run",
      [],
      keys.filter(isPlain).map((key) => [key]),
    ),
    ...keys.filter((key) => !isPlain(key)).flatMap((key) => cardsOf(summary, key)),
  ];
  const part = section(page, "figures", "All figures", folded("summary.json", element("div", "cards", ...cards)));
  for (const each of tables.filter(({ name }) => !SHOWN_TABLES.includes(name))) {
    const rows = each.rows.map((row) => row.map((cell) => (typeof cell === "number" ? significant(cell, 6) : cell)));
    const rest =
      each.total > rows.length &&
      note(
        `The file has ${counted(each.total, "row")}, of which this page holds the first ${significant(rows.length)}.`,
      );
    const details = folded(each.name, table(each.headings, rows), rest);
    details.classList.add("screen");
    part.append(details);
  }
}
