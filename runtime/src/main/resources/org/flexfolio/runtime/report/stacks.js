// A power system's stacked charts: who generates in each zone, and who holds the reserves.

const MOST_LAYERS = 8;
const MOST_STACKS = 8;

/** @type {(signal: Signal, sign: number, label: string) => Signal} What lies on one side of zero. */
function oneSide(signal, sign, label) {
  /** @type {(values: Float64Array) => Float64Array} */
  const cut = (values) => values.map((value) => (sign * value > 0 ? value : 0));
  return { ...signal, label, values: cut(signal.values), lows: cut(signal.lows), highs: cut(signal.highs) };
}

/** @type {(label: string, signals: Signal[]) => Signal[]} One signal, or none. */
function together(label, [first, ...others]) {
  return first ? [summed(label, first, others)] : [];
}

/** @type {(outputs: Signal[]) => Signal[]} The steadiest first; the units of a group are joined if there are many. */
function generationLayers(outputs) {
  /** @type {(signal: Signal) => string} */
  const layerOf = (signal) => (outputs.length > MOST_LAYERS ? signal.owner.replace(/:.*/s, "") : signal.owner);
  const largest = [...new Set(outputs.map(layerOf))]
    .flatMap((name) =>
      together(
        name,
        outputs.filter((each) => layerOf(each) === name),
      ),
    )
    .sort((first, second) => total(second.values) - total(first.values));
  /** @type {(signal: Signal) => number} */
  const steadiness = (signal) => total(signal.values) / Math.max(...extremes(signal, 0, signal.values.length));
  const named = largest.length > MOST_LAYERS ? MOST_LAYERS - 1 : MOST_LAYERS;
  return [
    ...largest.slice(0, named).sort((first, second) => steadiness(second) - steadiness(first)),
    ...together("Other units", largest.slice(named)),
  ];
}

/** @type {(summary: JsonObject, layers: Signal[]) => Trace[]} A unit keeps its colour from chart to chart, unless that is taken. */
function unitTraces(summary, layers) {
  const units = namesAt(summary, "assets");
  const free = new Set(COLOURS);
  return layers.map((signal) => {
    const own = colourOf(units.indexOf(signal.owner));
    const colour = free.has(own) ? own : ([...free][0] ?? INK);
    free.delete(colour);
    return { signal, colour, shape: "stack" };
  });
}

/** @type {(summary: JsonObject, signals: Signal[]) => Panel[]} */
function generationStacks(summary, signals) {
  const zones = namesAt(summary, "zones");
  /** @type {(signal: Signal) => string} */
  const zoneOf = (signal) =>
    textAt(summary, "assets", signal.owner, "zone") || (zones.includes(signal.owner) ? signal.owner : "");
  const apart = zones.length > 1 && zones.length <= MOST_STACKS && signals.every((each) => zoneOf(each) !== "");
  return (apart ? zones : [""]).flatMap((zone) => {
    /** @type {(name: string) => Signal[]} */
    const all = (name) => signals.filter((each) => each.quantity === name && (!apart || zoneOf(each) === zone));
    /** @type {(colour: string, found: Signal[]) => Trace[]} */
    const layers = (colour, found) => found.map((signal) => ({ signal, colour, shape: "stack" }));
    // Where reserves are called, only a store's trades add up to the demand.
    const trades = all("day_ahead").map((each) =>
      summed(
        "",
        each,
        all("intraday").filter(({ owner }) => owner === each.owner),
      ),
    );
    const stores = [...trades, ...all("discharge").filter((each) => trades.every(({ owner }) => owner !== each.owner))];
    const imports = apart ? all("net_export").map(negated) : [];
    const demands = all("demand").filter((each) => zones.includes(each.owner));
    /** @type {Trace[]} */
    const traces = [
      ...unitTraces(summary, generationLayers(all("output").filter((each) => !isIdle(each)))),
      ...layers(
        "#f2c94c",
        together(
          "Storage discharging",
          stores.map((each) => oneSide(each, 1, "")),
        ),
      ),
      ...layers(
        "#94a3b8",
        imports.map((each) => oneSide(each, 1, "Import")),
      ),
      ...layers(LOSS, together("Unserved", all("unserved"))),
      ...layers(
        "#f7e3a1",
        together(
          "Storage charging",
          stores.map((each) => oneSide(each, -1, "")),
        ),
      ),
      ...layers(
        "#cbd5e1",
        imports.map((each) => oneSide(each, -1, "Export")),
      ),
      ...together("Demand", demands).map((signal) => /** @type {Trace} */ ({ signal, colour: INK, shape: "step" })),
    ].filter((trace) => !isIdle(trace.signal));
    return traces.length > 0
      ? [{ title: apart ? `Generation stack of ${zone}` : "Generation stack", unit: "MW", height: 240, traces }]
      : [];
  });
}

/** @type {(summary: JsonObject, signals: Signal[], title: string) => Panel[]} The units' shares as stacks, and the totals as lines. */
function awardPanels(summary, signals, title) {
  const units = new Set(signals.filter((each) => at(summary, "assets", each.owner) !== undefined));
  const stacks = [...new Set([...units].map((each) => each.quantity))].flatMap((name) => {
    const layers = generationLayers([...units].filter((each) => each.quantity === name && !isIdle(each)));
    const traces = unitTraces(summary, layers);
    return traces.length > 0 ? [{ title: `${keyInWords(name)} by unit`, unit: "MW", height: 130, traces }] : [];
  });
  return [
    ...panelsOf(
      title,
      signals.filter((each) => !units.has(each)),
      "step",
    ),
    ...stacks,
  ];
}
