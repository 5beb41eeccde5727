// index.html: the scenarios of one run, side by side.

/** @type {[string, Path][]} */
const COMPARED = [
  ["System cost", ["system", "cost"]],
  ["Profit", ["profit"]],
  ["Revenue", ["revenue"]],
  ["Subsidies", ["subsidies"]],
  ["Fees", ["costs", "fees"]],
  ["Wear", ["costs", "wear"]],
  ["Generation costs", ["costs", "generation"]],
  ["Capex", ["capex"]],
  ["Net present value", ["finance", "npv"]],
  ["Internal rate of return", ["finance", "irr"]],
  ["Payback", ["finance", "payback_years"]],
  ["Expected profit", ["uncertainty", "expected_profit"]],
  ["Share of perfect foresight", ["foresight", "captured"]],
];
/** @type {[string, string][]} */
const COMPARED_BY_BLOCK = [
  ["markets", "revenue"],
  ["zones", "mean_price"],
  ["assets", "capacity_mwh"],
  ["assets", "cycles"],
  ["assets", "curtailed_mwh"],
  ["clusters", "peak_import_mw"],
  ["clusters", "peak_export_mw"],
];

/** @type {(entry: IndexEntry) => string} */
function scenarioName(entry) {
  return textAt(entry.summary, "scenario");
}

/** @type {(entry: IndexEntry) => Child} */
function reportLink(entry) {
  const name = scenarioName(entry);
  return entry.hasReport ? link(`./${encodeURIComponent(name)}/report.html`, name) : name;
}

/** @type {(scenarios: IndexEntry[], key: string) => string[]} */
function namesInAny(scenarios, key) {
  return [...new Set(scenarios.flatMap((entry) => namesAt(entry.summary, key)))];
}

/** @type {(page: HTMLElement, data: IndexData) => void} */
function showComparison(page, data) {
  const { scenarios } = data;
  const periods = new Set(scenarios.flatMap((entry) => (entry.period ? [periodText(entry.period)] : [])));
  const header = masthead(page, data, counted(scenarios.length, "scenario"), periods.size === 1 ? [...periods] : []);
  add(
    header,
    data.sets.map((each) => note(`This run changed the model: ${each}.`)),
  );
  const part = section(page, "comparison", "Side by side");
  if (periods.size > 1)
    part.append(element("p", "warnings", "The scenarios cover different periods, so their amounts are not alike."));
  const savings = scenarios.filter((entry) => isSaving(entry.summary)).map(scenarioName);
  if (savings.length > 0) part.append(note(`In ${listed(savings)}, the profit is what storage saves the system.`));
  part.append(table(["", ...scenarios.map(reportLink)], comparedRows(scenarios, periods.size > 1), "compared"));
  const solved = scenarios.filter((entry) => at(entry.summary, "error") === undefined);
  const pairs = group(part, "pairs");
  for (const unit of new Set(solved.map((entry) => textAt(entry.summary, "currency")))) {
    comparisonCharts(
      pairs,
      solved.filter((entry) => textAt(entry.summary, "currency") === unit),
      unit,
    );
  }
  const rows = scenarios.map((entry) => [
    element("b", "", reportLink(entry)),
    element("div", "", verdict(entry.summary), ...paragraphs(scenarioDocumentation(entry.documentation))),
  ]);
  section(page, "reports", "Reports", table([], rows, "prose stacked"));
}

/** @type {(scenarios: IndexEntry[], withPeriods: boolean) => Child[][]} */
function comparedRows(scenarios, withPeriods) {
  /** @type {(label: string, cell: (entry: IndexEntry) => Child) => Child[]} */
  const row = (label, cell) => [label, ...scenarios.map(cell)];
  /** @type {[string, Path][]} */
  const figures = [
    ...COMPARED,
    ...namesInAny(scenarios, "sizes").map((name) => /** @type {[string, Path]} */ ([name, ["sizes", name]])),
    ...COMPARED_BY_BLOCK.flatMap(([key, inner]) =>
      namesInAny(scenarios, key)
        .slice(0, MOST_CARDS)
        .map(
          (name) => /** @type {[string, Path]} */ ([`${name} ${keyInWords(inner).toLowerCase()}`, [key, name, inner]]),
        ),
    ),
  ];
  return [
    row("Status", (entry) => statusBadge(entry.summary)),
    ...(withPeriods ? [row("Period", (entry) => (entry.period ? periodText(entry.period) : NONE))] : []),
    ...figures
      .filter(([label, path]) => label === "Profit" || scenarios.some((entry) => numberAt(entry.summary, ...path)))
      .map(([label, path]) => row(label, (entry) => comparedFigure(entry, scenarios[0] ?? entry, path))),
    row("Warnings", (entry) => String(listAt(entry.summary, "warnings").length)),
  ];
}

/** @type {(entry: IndexEntry, first: IndexEntry, path: Path) => Child} The main amounts come with their distance from the first scenario's. */
function comparedFigure(entry, first, path) {
  const currency = textAt(entry.summary, "currency");
  const change = numberAt(entry.summary, ...path) - numberAt(first.summary, ...path);
  const isMain = ["profit", "finance.npv", "system.cost"].includes(path.join("."));
  if (!isMain) return figure(entry.summary, path);
  const isAlike =
    (path[0] !== "profit" || isSaving(entry.summary) === isSaving(first.summary)) &&
    currency === textAt(first.summary, "currency") &&
    entry.period?.from === first.period?.from &&
    entry.period?.until === first.period?.until;
  return element(
    "div",
    "",
    element("b", "", figure(entry.summary, path)),
    isAlike &&
      Math.abs(change) >= 0.005 &&
      element("div", "remark", `${signed(change, currency)} on ${scenarioName(first)}`),
  );
}

/** @type {(parent: HTMLElement, scenarios: IndexEntry[], unit: string) => void} */
function comparisonCharts(parent, scenarios, unit) {
  /** @type {(title: string, lines: [string, Path][]) => void} */
  const draw = (title, lines) => {
    const having = scenarios.filter((entry) =>
      lines.some(([, path]) => !Number.isNaN(numberAt(entry.summary, ...path))),
    );
    const bars = lines.map(([name, path], index) => ({
      name,
      colour: colourOf(index),
      values: having.map((entry) => numberAt(entry.summary, ...path)),
    }));
    if (having.length > 1)
      barChart(group(parent, ""), { title, unit }, having.map(scenarioName), bars, { lying: true });
  };
  draw("System cost", [["System cost", ["system", "cost"]]]);
  draw("Profit", [["Profit", ["profit"]]]);
  draw("Net present value", [["Net present value", ["finance", "npv"]]]);
  const markets = namesInAny(scenarios, "markets");
  if (markets.length > 1)
    draw(
      "Revenue by market",
      markets.map((name) => [name, ["markets", name, "revenue"]]),
    );
}
