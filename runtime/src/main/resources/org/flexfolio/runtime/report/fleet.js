// A fleet of home batteries that offsets its group's imbalance: what it could do, what it did, and what that saved.

/** @type {(summary: JsonObject) => string[]} */
function fleetMarkets(summary) {
  return namesAt(summary, "markets").filter((name) => at(summary, "markets", name, "static_up_mwh") !== undefined);
}

/** @type {(summary: JsonObject, take: (quantities: RegExp) => Signal[]) => Panel[]} */
function fleetPanels(summary, take) {
  if (fleetMarkets(summary).length === 0) return [];
  const potential = take(/^(static_)?(up|down)$/).map((each) => {
    const direction = each.quantity.replace("static_", "");
    const label = `${each.owner}: ${each.quantity === direction ? "used" : "static potential"} ${direction}ward`;
    return { ...(direction === "down" ? negated(each) : each), label };
  });
  return [
    ...panelsOf(
      "Potential of the fleet",
      potential,
      "step",
      "Downward is drawn below zero. The static potential is that of homes left alone, so what is used may exceed it.",
    ),
    ...panelsOf(
      "Imbalance of the group",
      take(/^(group_imbalance|remaining_imbalance|repercussion)$/),
      "step",
      "Above zero is a surplus.",
    ),
  ];
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showFleet(page, { summary, series }) {
  const markets = fleetMarkets(summary);
  if (markets.length === 0) return;
  const part = section(page, "fleet", "Fleet");
  const unit = textAt(summary, "currency");
  for (const name of markets) {
    /** @type {(label: string, key: string, remark?: string) => Child} */
    const marketTile = (label, key, remark) => figureTile(summary, label, ["markets", name, key], remark);
    /** @type {(...keys: string[]) => number[]} */
    const values = (...keys) => keys.map((key) => numberAt(summary, "markets", name, key));
    part.append(
      tiles(
        marketTile("Homes", "homes"),
        marketTile("Saving", "saving", "on imbalance, after the repercussion"),
        marketTile("Gross saving", "gross_saving"),
        marketTile("Repercussion", "repercussion", "what the batteries' catching up earned or cost"),
        marketTile("Homes' bills", "bill_change", "what they pay more at their own meters"),
      ),
    );
    const pairs = group(part, "pairs");
    barChart(
      group(pairs, ""),
      { title: "Potential and imbalance", unit: "MWh" },
      ["Potential upward", "Used upward", "Potential downward", "Used downward", "Imbalance before", "Imbalance after"],
      [
        {
          name: "Energy",
          colour: colourOf(0),
          values: values(
            "static_up_mwh",
            "up_mwh",
            "static_down_mwh",
            "down_mwh",
            "imbalance_before_mwh",
            "imbalance_after_mwh",
          ),
        },
      ],
      { lying: true },
    );
    /** @type {(column: string) => Float64Array | undefined} */
    const daily = (column) => series?.money.find((each) => each.owner === name && each.quantity === column)?.daily;
    const [gross, net] = [daily("gross_saving"), daily("revenue")];
    if (series && gross && net) {
      const bins = calendarBins(series);
      const bars = [
        { name: "Gross saving", colour: GAIN, values: bins.sum(gross) },
        { name: "Repercussion", colour: LOSS, values: bins.sum(net.map((value, day) => value - valueAt(gross, day))) },
        { name: "Saving", colour: INK, line: true, values: bins.sum(net) },
      ];
      barChart(group(pairs, ""), { title: `Savings by ${bins.noun}`, unit, height: 210 }, bins.labels, bars);
    }
    const path = ["markets", name, "per_home"];
    const statistics = ["min", "median", "mean", "max"];
    const rows = namesAt(summary, ...path).map((key) => [
      keyInWords(key),
      ...statistics.map((each) => figure(summary, [...path, key, each])),
    ]);
    if (rows.length > 0) part.append(table(["Per home", ...statistics.map(keyInWords)], rows));
  }
}
