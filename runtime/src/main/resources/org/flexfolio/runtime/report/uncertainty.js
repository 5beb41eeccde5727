// What the plan earns if each forecast comes true.

/** @type {(page: HTMLElement, report: Report) => void} */
function showUncertainty(page, { summary }) {
  const outcomes = listAt(summary, "uncertainty", "outcomes");
  if (outcomes.length === 0) return;
  const part = section(
    page,
    "uncertainty",
    "Uncertainty",
    tiles(
      figureTile(
        summary,
        "Expected profit",
        ["uncertainty", "expected_profit"],
        "over the forecasts, by their weights",
      ),
      figureTile(summary, "Standard deviation", ["uncertainty", "standard_deviation"]),
      figureTile(summary, "Lowest", ["uncertainty", "min_profit"]),
      figureTile(summary, "Highest", ["uncertainty", "max_profit"]),
      figureTile(summary, "With perfect foresight", ["foresight", "perfect_profit"], "on the true series"),
    ),
  );
  const bars = [
    {
      name: "If this forecast comes true",
      colour: colourOf(0),
      values: outcomes.map((each) => numberAt(each, "profit")),
    },
    {
      name: "On the true series",
      colour: colourOf(1),
      line: true,
      values: outcomes.map(() => numberAt(summary, "profit")),
    },
  ];
  const labels = outcomes.map((each) => percent(numberAt(each, "quantile")));
  const frame = { title: "Profit of following the plan", unit: textAt(summary, "currency") };
  barChart(part, frame, labels, bars, { axis: "Quantile of the forecast error" });
}
