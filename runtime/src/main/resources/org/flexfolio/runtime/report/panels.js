// Sorts the columns of timeseries.csv into charts: by what they mean where that is known, and else by their unit.

/** The pairs of which at most one flows at a time, and which are drawn as one line. */
const OPPOSITES = [
  ["discharge", "charge"],
  ["export", "import"],
];

/** @type {(signals: Signal[]) => Signal[]} */
function netted(signals) {
  let result = signals;
  for (const [out = "", back = ""] of OPPOSITES) {
    const backs = new Map(result.filter((each) => each.quantity === back).map((each) => [each.owner, each]));
    const outs = new Set(result.filter((each) => each.quantity === out).map((each) => each.owner));
    result = result.flatMap((each) => {
      const other = backs.get(each.owner);
      if (each.quantity === out && other) return [summed(`${each.owner} ${out} − ${back}`, each, [negated(other)])];
      return each.quantity === back && outs.has(each.owner) ? [] : [each];
    });
  }
  return result;
}

/** @type {(title: string, signals: Signal[], shape: Trace["shape"], remark?: string) => Panel[]} One for each unit. */
function panelsOf(title, signals, shape, remark = "") {
  const shown = signals.some((each) => !isIdle(each)) ? signals.filter((each) => !isIdle(each)) : signals.slice(0, 1);
  return [...new Set(shown.map((each) => each.unit))].map((unit) => {
    const same = shown.filter((each) => each.unit === unit);
    return {
      title,
      unit,
      note: remark,
      traces: same.map((signal, index) => ({
        signal,
        colour: colourOf(index),
        shape: shape === "area" && same.length > 3 ? "step" : shape,
      })),
    };
  });
}

/** @type {(summary: JsonObject, series: Series) => Panel[]} */
function sortIntoPanels(summary, series) {
  let left = netted(series.signals);
  /** @type {(quantities: RegExp, unit?: RegExp) => Signal[]} */
  const take = (quantities, unit = /^MW$/) => {
    const taken = new Set(left.filter((each) => quantities.test(each.quantity) && unit.test(each.unit)));
    left = left.filter((each) => !taken.has(each));
    return [...taken];
  };
  const isSystem = namesAt(summary, "zones").length > 0;
  const stores = left.filter((each) => each.quantity === "discharge");
  const panels = [
    ...panelsOf("Energy prices", take(/^(?!.*energy_price)/, /\/MWh$/), "step"),
    ...(isSystem
      ? generationStacks(summary, [...stores, ...take(/^(output|demand|net_export|unserved|day_ahead|intraday)$/)])
      : []),
    ...panelsOf("Line flows", take(/^flow$/), "step", "Positive from the line's first zone to its second."),
    ...fleetPanels(summary, take),
    ...panelsOf("Power of storage", take(/^discharge$/), "area", "Above zero it discharges; below zero it charges."),
    ...panelsOf("State of charge", take(/^soc$/, /^%$/), "state"),
    ...panelsOf(isSystem ? "Curtailment" : "Generation and demand", take(/^(output|curtailed|demand)$/), "step"),
    ...panelsOf("Grid connections", take(/^export$/), "step", "Above zero is export; below zero is import."),
    ...panelsOf(
      isSystem ? "Imbalance" : "Positions",
      take(/^(position|imbalance)$/),
      "step",
      isSystem ? "Above zero is a surplus." : "Above zero is sold, or a surplus.",
    ),
    ...panelsOf("Reserve bids", take(/(^|_)bid$/), "step"),
    ...awardPanels(summary, take(/award|^(secondary|tertiary)_|_(required|held|by_storage)$/), "Reserve awards"),
    ...awardPanels(summary, take(/^((up|down)_energy|schedule)$/), "Reserve called"),
    ...panelsOf("Reserve prices", take(/^/, /\/MW(\/h|h)$/), "step"),
  ];
  const delivered = take(/^(up|down)$/).filter((each) => !isIdle(each));
  // A site's net power, whether a plant is on and a store's faded capacity follow from the other charts.
  take(/^net$/);
  take(/^on$/, /^$/);
  take(/^capacity$/, /^MWh$/);
  const others = left.filter((each) => !isIdle(each));
  return [
    ...panels,
    ...panelsOf("Reserve delivered", delivered, "step"),
    ...panelsOf("Further series", others, "step"),
  ];
}
