// The tornado chart, and the values at which the investment breaks even.

/** @type {(entry: Json | undefined) => string} */
function measureName(entry) {
  return keyInWords(textAt(entry, "measure").replace("finance.", "").replace(".", "_"));
}

/** @type {(entry: Json | undefined, ...path: Path) => string} A value of the input that is varied. */
function inputValue(entry, ...path) {
  return withUnit(significant(numberAt(entry, ...path), 5), textAt(entry, "unit"));
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showSensitivity(page, { summary }) {
  const inputs = listAt(summary, "sensitivity");
  const searches = listAt(summary, "break_even");
  if (inputs.length + searches.length === 0) return;
  const currency = textAt(summary, "currency");
  const part = section(page, "sensitivity", "Sensitivity");
  if (!Number.isNaN(numberAt(inputs[0], "base"))) tornado(part, inputs, currency);
  /** @type {(...path: Path) => HTMLElement} */
  const money = (...path) => figure(summary, ["sensitivity", ...path], quantity(numberAt(inputs, ...path), currency));
  const rows = inputs.flatMap((input, index) =>
    listAt(input, "points").map((point, which) => [
      which === 0 &&
        element("div", "", textAt(input, "input"), element("div", "remark", `written: ${inputValue(input, "stated")}`)),
      inputValue(input, "points", which, "value"),
      at(point, "result") === null ? textAt(point, "status") : money(index, "points", which, "result"),
      money(index, "points", which, "change"),
    ]),
  );
  if (rows.length > 0) part.append(table(["Input", "Tried", measureName(inputs[0]), "Change"], rows, "narrow"));
  const found = searches.map((search, index) =>
    tile(
      `Break-even of ${textAt(search, "input")}`,
      figure(summary, ["break_even", index, "value"], inputValue(search, "value")),
      at(search, "value") === null
        ? `not found between ${inputValue(search, "low")} and ${inputValue(search, "high")}`
        : `${measureName(search)} crosses zero here`,
    ),
  );
  if (found.length > 0) part.append(tiles(...found));
}

/** @type {(parent: HTMLElement, inputs: Json[], unit: string) => void} */
function tornado(parent, inputs, unit) {
  const [names, left] = nameAxis(
    parent,
    inputs.map((input) => textAt(input, "input")),
  );
  const sides = [
    { name: "Worse", colour: LOSS, end: "lowest" },
    { name: "Better", colour: GAIN, end: "highest" },
  ].map((side) => ({
    ...side,
    changes: inputs.map((input) => numberAt(input, side.end) - numberAt(input, "base")),
    causes: inputs.map((input) => {
      const which = listAt(input, "points").findIndex((point) => at(point, "result") === at(input, side.end));
      return which < 0 || at(input, side.end) === at(input, "base") ? "" : inputValue(input, "points", which, "value");
    }),
  }));
  const reach = Math.max(...sides.flatMap((side) => side.changes.map((change) => Math.abs(change) || 0))) || 1;
  const isNarrow = parent.clientWidth < 500;
  const edge = (isNarrow ? 1.05 : 1.6) * reach;
  const base = quantity(numberAt(inputs[0], "base"), unit);
  chart(
    parent,
    {
      title: `${measureName(inputs[0])}: change from ${base}, one input at a time`,
      unit,
      height: 44 + 36 * inputs.length,
    },
    {
      grid: { ...PLOT, left },
      xAxis: {
        ...valueAxis(),
        min: -edge,
        max: edge,
        axisLabel: { ...AXIS_LABEL, formatter: compact, showMinLabel: false, showMaxLabel: false },
      },
      yAxis: names,
      tooltip: tooltip("axis", (index) => [
        textAt(inputs[index], "input"),
        sides
          .filter((side) => side.causes[index])
          .map((side) => ({
            name: side.causes[index] ?? "",
            colour: side.colour,
            text: signed(valueAt(side.changes, index), unit),
          })),
      ]),
      series: sides.map((side) => ({
        type: "bar",
        name: side.name,
        color: side.colour,
        stack: "all",
        barMaxWidth: 22,
        data: side.changes,
        label: {
          show: !isNarrow,
          position: side.end === "lowest" ? "left" : "right",
          color: INK,
          fontSize: 11,
          formatter: (bar) => side.causes[bar.dataIndex] ?? "",
        },
      })),
    },
  );
}
