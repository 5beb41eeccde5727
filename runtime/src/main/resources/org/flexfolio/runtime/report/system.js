// A power system's accounts: its zones, lines, markets and units.

/** @type {(page: HTMLElement, report: Report) => void} */
function showSystem(page, { summary }) {
  if (namesAt(summary, "zones").length === 0) return;
  const part = section(page, "system", "System");
  const zoneKeys = [
    "mean_price",
    "min_price",
    "max_price",
    "demand_mwh",
    "net_export_mwh",
    "unserved_mwh",
    "consumer_payment",
  ];
  part.append(blockTable(summary, ["zones"], "Zone", zoneKeys));
  if (namesAt(summary, "lines").length > 0) {
    const keys = ["from", "to", "forward_mwh", "reverse_mwh", "congested_hours", "congestion_rent"];
    part.append(blockTable(summary, ["lines"], "Line", keys));
  }
  const accounts = ["system", "markets", "reserves"].flatMap((key) => cardsOf(summary, key));
  const row = accounts.length === 1 ? group(part, "pairs") : part;
  row.append(element("div", accounts.length === 1 ? "" : "cards", ...accounts));
  /** @type {(name: string) => number} */
  const energy = (name) =>
    numberAt(summary, "assets", name, "produced_mwh") || numberAt(summary, "assets", name, "discharged_mwh") || 0;
  const units = namesAt(summary, "assets")
    .filter(energy)
    .sort((first, second) => energy(second) - energy(first));
  const largest = units.slice(0, 15);
  if (largest.length === 0) return;
  const frame = {
    title: units.length > largest.length ? `Energy of the ${largest.length} largest units` : "Energy by unit",
    unit: "MWh",
  };
  barChart(group(row, ""), frame, largest, [{ name: "Delivered", colour: colourOf(0), values: largest.map(energy) }], {
    lying: true,
  });
}
