// How hard the stores work: their cycles by depth, and the capacity that they lose.

/** @type {(page: HTMLElement, report: Report) => void} */
function showStorage(page, report) {
  const { summary } = report;
  const stores = namesAt(summary, "assets").filter((name) => at(summary, "assets", name, "cycles") !== undefined);
  if (stores.length === 0) return;
  const keys = [
    "capacity_mwh",
    "charged_mwh",
    "discharged_mwh",
    "cycles",
    "wear",
    "remaining_capacity",
    "lifespan_years",
  ];
  const part = section(page, "storage", "Cycles and fade", blockTable(summary, ["assets"], "Store", keys, stores));
  const cycling = stores.filter((name) => listAt(summary, "assets", name, "rainflow_cycles").some(Boolean));
  const pairs = group(part, "pairs");
  if (cycling.length > 0) cycleDepths(group(pairs, ""), summary, cycling);
  for (const { frame, axis, curves } of fadeCurves(report)) {
    curveChart(group(pairs, ""), frame, axis, curves, false).setOption({ yAxis: { scale: true } });
  }
}

/** @type {(parent: HTMLElement, summary: JsonObject, stores: string[]) => void} */
function cycleDepths(parent, summary, stores) {
  /** @type {(name: string) => number[]} */
  const counts = (name) => listAt(summary, "assets", name, "rainflow_cycles").map(Number);
  const labels = counts(stores[0] ?? "").map((_, band) => String(10 * band + 10));
  const bars =
    stores.length <= COLOURS.length
      ? stores.map((name, index) => ({ name, colour: colourOf(index), values: counts(name) }))
      : [
          {
            name: "All stores",
            colour: colourOf(0),
            values: labels.map((_, band) => total(stores.map((name) => valueAt(counts(name), band)))),
          },
        ];
  const frame = { title: "Cycle depths", unit: "cycles", height: 230, legend: bars, note: "By rainflow counting." };
  barChart(parent, frame, labels, bars, { axis: "Depth up to (% of capacity)" });
}

/** @type {(report: Report) => {frame: Frame, axis: string, curves: Curve[]}[]} */
function fadeCurves({ series, tables }) {
  const found = [];
  const applied = series?.signals.filter((each) => each.quantity === "capacity" && each.unit === "MWh") ?? [];
  if (series && applied.length > 0) {
    const run = Math.ceil(series.points / MOST_POINTS);
    const points = [...series.hours.keys()].filter((point) => point % run === 0 || point === series.points - 1);
    const curves = applied.slice(0, COLOURS.length).map((signal, index) => ({
      name: signal.owner,
      colour: colourOf(index),
      points: points.map(
        (point) =>
          /** @type {[number, number]} */ ([
            (valueAt(series.axis, point) - valueAt(series.axis, 0)) / DAY,
            valueAt(signal.values, point),
          ]),
      ),
    }));
    found.push({ frame: { title: "Capacity over the period", unit: "MWh", height: 230 }, axis: "Days", curves });
  }
  const cash = tables.find((each) => each.name === "cash_flows.csv");
  const remaining = cash ? columnOf(cash, "remaining_capacity [%]") : [];
  if (remaining.some((share) => share < 100)) {
    const points = remaining.map((share, year) => /** @type {[number, number]} */ ([year, share]));
    const curves = [{ name: "All stores", colour: colourOf(0), points }];
    found.push({ frame: { title: "Capacity over the lifetime", unit: "%", height: 230 }, axis: "Year", curves });
  }
  return found;
}
