// The charts' common look, and the few kinds of chart that several parts of the page use.

const COLOURS = [
  "#2f5fd0",
  "#e08a1e",
  "#0e9a8a",
  "#b83280",
  "#6a9a22",
  "#7a5ad8",
  "#8a5a34",
  "#2aa5d8",
  "#d4503c",
  "#64748b",
];
const INK = "#1e293b";
const MUTED = "#5b6b82";
const RULE = "#e2e8f0";
const GAIN = "#0e9a8a";
const LOSS = "#d4503c";
const FONT = "system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif";
const PLOT = { left: 50, right: 14, top: 12, bottom: 26 };

/** @type {Set<Chart>} */
const charts = new Set();

/** @type {(index: number) => string} */
function colourOf(index) {
  return COLOURS[index % COLOURS.length] ?? INK;
}

/** @type {(parent: HTMLElement, frame: Frame, option: ChartOption) => Chart} */
function chart(parent, frame, option) {
  const plot = element("div", "plot");
  plot.style.height = `${frame.height ?? 260}px`;
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", frame.title);
  const legend = element("div", "legend");
  const caption = element(
    "figcaption",
    "",
    element("b", "", frame.title),
    frame.unit && element("span", "unit", frame.unit),
  );
  add(caption, frame.controls ?? []);
  parent.append(element("figure", "", frame.title !== "" && caption, legend, plot, frame.note && note(frame.note)));
  const made = echarts.init(plot, undefined, {
    renderer: frame.raster ? "canvas" : "svg",
    devicePixelRatio: Math.max(2, devicePixelRatio),
    locale: "EN",
  });
  charts.add(made);
  made.setOption({
    animation: false,
    useUTC: true,
    // ECharts 5.3.1 has no default for this, and warns whenever the pointer is over a line.
    zlevel: 0,
    textStyle: { fontFamily: FONT },
    grid: PLOT,
    legend: { show: false },
    ...option,
  });
  add(
    legend,
    (frame.legend ?? []).map((entry) => legendEntry(made, entry)),
  );
  return made;
}

/** @type {(owner: Chart, entry: LegendEntry) => HTMLElement} */
function legendEntry(owner, entry) {
  const made = button("", () => {
    owner.dispatchAction({ type: "legendToggleSelect", name: entry.name });
    made.setAttribute("aria-pressed", String(made.getAttribute("aria-pressed") === "false"));
  });
  made.setAttribute("aria-pressed", "true");
  made.append(swatch(entry.colour), entry.name);
  return made;
}

/** @type {(colour: string) => HTMLElement} */
function swatch(colour) {
  const made = element("span", "swatch");
  made.style.background = colour;
  return made;
}

/** @type {(parent: HTMLElement) => void} Empties an element that is to be drawn anew. */
function clearCharts(parent) {
  for (const each of charts) {
    if (parent.contains(each.getDom())) {
      charts.delete(each);
      each.dispose();
    }
  }
  parent.replaceChildren();
}

/** @type {() => void} At once, as a browser prints without waiting for the next frame. */
function fitCharts() {
  for (const each of charts) {
    if (Math.abs(each.getWidth() - each.getDom().clientWidth) > 1) {
      each.resize();
      each.getZr().flush();
    }
  }
}

const AXIS = {
  axisLine: { lineStyle: { color: "#b6c1d1" }, onZero: false },
  axisTick: { lineStyle: { color: "#b6c1d1" } },
  nameTextStyle: { color: MUTED },
};
const AXIS_LABEL = { color: MUTED, fontSize: 11, hideOverlap: true };

/** @type {(name?: string) => object} */
function valueAxis(name = "") {
  return {
    ...AXIS,
    type: "value",
    name,
    nameLocation: "middle",
    nameGap: 26,
    splitNumber: 4,
    splitLine: { lineStyle: { color: RULE } },
    axisLabel: { ...AXIS_LABEL, formatter: compact },
  };
}

/** @type {(labels: string[], name?: string) => object} */
function categoryAxis(labels, name = "") {
  return { ...AXIS, type: "category", data: labels, name, nameLocation: "middle", nameGap: 28, axisLabel: AXIS_LABEL };
}

/** @type {(parent: HTMLElement, labels: string[]) => [object, number]} An upright axis of names, and the room that it takes. */
function nameAxis(parent, labels) {
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const width = Math.min(7 * longest + 4, parent.clientWidth < 500 ? 120 : 200);
  const axisLabel = { color: INK, fontSize: 12, interval: 0, width, overflow: "truncate" };
  return [{ ...categoryAxis(labels), inverse: true, axisTick: { show: false }, axisLabel }, width + 12];
}

/** @type {(trigger: "axis" | "item", read: (index: number, value: unknown) => [string, Reading[]]) => object} */
function tooltip(trigger, read) {
  return {
    trigger,
    confine: true,
    transitionDuration: 0,
    padding: 8,
    /** @type {(shown: {dataIndex: number, value: unknown} | {dataIndex: number, value: unknown}[]) => HTMLElement} */
    formatter: (shown) => {
      const first = Array.isArray(shown) ? shown[0] : shown;
      const [title, readings] = read(first?.dataIndex ?? 0, first?.value);
      const lines = readings.map((each) =>
        element(
          "div",
          "",
          element("span", "", each.colour && swatch(each.colour), each.name),
          element("b", "", each.text),
        ),
      );
      return element("div", "tip", element("p", "", title), ...lines);
    },
  };
}

/**
 * Stacked bars, with any lines over them.
 * @type {(parent: HTMLElement, frame: Frame, labels: string[], bars: Bars[], layout?: {axis?: string, lying?: boolean}) => Chart}
 */
function barChart(parent, frame, labels, bars, layout = {}) {
  const [names, left] = nameAxis(parent, labels);
  const axes = layout.lying
    ? { xAxis: valueAxis(), yAxis: names, grid: { ...PLOT, left, right: 22 } }
    : {
        xAxis: categoryAxis(labels, layout.axis),
        yAxis: valueAxis(),
        grid: { ...PLOT, bottom: layout.axis ? 44 : 26 },
      };
  const height = layout.lying ? 44 + 30 * labels.length : 260;
  return chart(
    parent,
    { height, legend: bars.length > 1 ? bars : [], ...frame },
    {
      ...axes,
      tooltip: tooltip("axis", (index) => [
        layout.axis ? `${layout.axis}: ${labels[index]}` : (labels[index] ?? ""),
        bars
          .filter((each) => !Number.isNaN(each.values[index]))
          .map((each) => ({ ...each, text: quantity(valueAt(each.values, index), frame.unit ?? "") })),
      ]),
      series: bars.map(({ name, colour, values, line }) =>
        line
          ? { type: "line", name, color: colour, data: values, symbolSize: 5, symbol: "circle" }
          : { type: "bar", name, color: colour, data: values, stack: "all", barMaxWidth: layout.lying ? 20 : 44 },
      ),
    },
  );
}

/**
 * Curves over the same values of a number.
 * @type {(parent: HTMLElement, frame: Frame, axis: string, curves: Curve[], dots: boolean) => Chart}
 */
function curveChart(parent, frame, axis, curves, dots) {
  return chart(
    parent,
    { legend: curves, ...frame },
    {
      grid: { ...PLOT, bottom: 44, right: 18 },
      xAxis: { ...valueAxis(axis), min: "dataMin", max: "dataMax", splitLine: { show: false } },
      yAxis: valueAxis(),
      tooltip: tooltip("axis", (index) => [
        `${axis}: ${significant(curves[0]?.points[index]?.[0] ?? Number.NaN)}`,
        curves.map((each) => ({ ...each, text: quantity(each.points[index]?.[1] ?? Number.NaN, frame.unit ?? "") })),
      ]),
      series: curves.map(({ name, colour, points }) => ({
        type: "line",
        name,
        color: colour,
        data: points,
        showSymbol: dots,
        symbol: "circle",
        symbolSize: 6,
        lineStyle: { width: 1.8 },
      })),
    },
  );
}

/** @type {(low: number, high: number, diverging: string[]) => object} White is zero if the values lie on both sides of it. */
function colourScale(low, high, diverging) {
  const reach = Math.max(-low, high);
  const twoSided = Math.min(-low, high) > 0.02 * reach;
  const [min, max] = twoSided ? [-reach, reach] : [low, high > low ? high : low + 1];
  const middle = Math.floor(diverging.length / 2);
  return {
    type: "continuous",
    min,
    max,
    text: [compact(max), compact(min)],
    textStyle: { color: MUTED, fontSize: 11 },
    orient: "horizontal",
    left: "center",
    bottom: 0,
    itemWidth: 10,
    itemHeight: 160,
    hoverLink: false,
    inRange: { color: twoSided ? diverging : high > -low ? diverging.slice(middle) : diverging.slice(0, middle + 1) },
  };
}
