// The time series as linked charts. Each is given only what its width can show, so zooming costs the same for any period.

const MOST_POINTS = 1200;
const MOST_TRACES = 12;
const LONGEST_FIRST_VIEW = 15 * DAY;

/** @type {(series: Series, trace: Trace, from: number, until: number) => [number, number][]} */
function tracePoints(series, { signal, shape }, from, until) {
  /** @type {[number, number][]} */
  const points = [];
  const whole = series.stride === 1 && until - from <= MOST_POINTS;
  const run = whole ? 1 : Math.ceil((2 * (until - from)) / MOST_POINTS);
  for (let point = from; point < until; point += run) {
    const next = Math.min(until, point + run);
    const start = valueAt(series.axis, point);
    if (whole) {
      points.push([start, valueAt(signal.values, shape === "state" ? point - 1 : point)]);
    } else {
      const mean = shape === "stack" ? meanOver(series, signal, point, next) : 0;
      const [first, second] = shape === "stack" ? [mean, mean] : extremes(signal, point, next);
      points.push([start, first], [(start + valueAt(series.axis, next)) / 2, second]);
    }
  }
  points.push([
    valueAt(series.axis, until),
    whole ? valueAt(signal.values, until - 1) : (points[points.length - 1]?.[1] ?? 0),
  ]);
  return points;
}

/** @type {(trace: Trace) => ChartSeries} */
function traceStyle({ signal, colour, shape }) {
  const isBelow = shape === "stack" && !signal.highs.some((value) => value > 0);
  return {
    type: "line",
    name: signal.label,
    color: colour,
    showSymbol: false,
    symbol: "none",
    silent: true,
    emphasis: { disabled: true },
    lineStyle: { width: shape === "stack" ? 0 : 1.2 },
    ...(shape !== "state" && { step: "end" }),
    ...(shape !== "step" && { areaStyle: { opacity: shape === "stack" ? 0.85 : 0.16 } }),
    ...(shape === "stack" && { stack: isBelow ? "below" : "above" }),
  };
}

/** @type {(series: Series, panel: Panel, time: number) => [string, Reading[]]} */
function readPanel(series, panel, time) {
  const boundary = pointAt(series, time);
  const point = Math.min(boundary, series.points - 1);
  const local = valueAt(series.local, panel.traces[0]?.shape === "state" ? boundary : point);
  const readings = panel.traces.map(({ signal, colour, shape }) => {
    const range = `${significant(valueAt(signal.lows, point))} to ${quantity(valueAt(signal.highs, point), signal.unit)}`;
    const value = valueAt(signal.values, shape === "state" ? boundary - 1 : point);
    return { name: signal.label, colour, text: series.stride > 1 ? range : quantity(value, signal.unit) };
  });
  return [`${WEEKDAYS[new Date(local).getUTCDay()]} ${timeText(local)}`, readings];
}

const TIME_LABELS = { year: "{yyyy}", month: "{d} {MMM}", day: "{d} {MMM}", hour: "{HH}:{mm}", minute: "{HH}:{mm}" };

/** @type {(parent: HTMLElement, series: Series, panel: Panel) => Chart} */
function panelChart(parent, series, panel) {
  const isState = panel.traces[0]?.shape === "state";
  const made = chart(
    parent,
    {
      ...panel,
      height: panel.height ?? (isState ? 130 : 165),
      legend: panel.traces.map((trace) => ({ name: trace.signal.label, colour: trace.colour })),
    },
    {
      xAxis: { ...AXIS, type: "time", axisLabel: { ...AXIS_LABEL, formatter: TIME_LABELS } },
      yAxis: { ...valueAxis(), ...(isState && { min: 0, max: 100, interval: 50 }) },
      tooltip: tooltip("axis", (_, value) => readPanel(series, panel, Array.isArray(value) ? Number(value[0]) : 0)),
      series: panel.traces.map(traceStyle),
    },
  );
  made.group = "timeline";
  return made;
}

/** @type {(panel: Panel) => Panel[]} A crowded panel is cut into several. */
function readablePanels(panel) {
  if (panel.traces.length <= MOST_TRACES || panel.traces[0]?.shape === "stack") return [panel];
  const most = 3 * COLOURS.length;
  const parts = [];
  for (let first = 0; first < Math.min(most, panel.traces.length); first += COLOURS.length) {
    const traces = panel.traces.slice(first, first + COLOURS.length);
    const rest = first + traces.length === most && panel.traces.length > most ? " timeseries.csv has the others." : "";
    parts.push({
      ...panel,
      traces,
      note: `Series ${first + 1} to ${first + traces.length} of ${panel.traces.length}.${rest}`,
    });
  }
  return parts;
}

/** @type {(target: Chart, zoom: (from: number, until: number) => void) => void} Dragging across a chart picks a stretch. */
function zoomByDragging(target, zoom) {
  const plot = target.getDom();
  const band = element("div", "band");
  /** @type {(event: PointerEvent) => number} */
  const across = (event) => event.clientX - plot.getBoundingClientRect().left;
  let start = Number.NaN;
  const end = () => {
    start = Number.NaN;
    band.remove();
  };
  plot.addEventListener("pointerdown", (event) => {
    if (event.pointerType !== "mouse" || event.button !== 0) return;
    start = across(event);
    plot.setPointerCapture(event.pointerId);
  });
  plot.addEventListener("pointermove", (event) => {
    if (Number.isNaN(start)) return;
    band.style.left = `${Math.min(start, across(event))}px`;
    band.style.width = `${Math.abs(across(event) - start)}px`;
    plot.append(band);
  });
  plot.addEventListener("pointerup", (event) => {
    if (Math.abs(across(event) - start) > 6) {
      const times = [start, across(event)].map((x) => target.convertFromPixel({ xAxisIndex: 0 }, x));
      zoom(Math.min(...times), Math.max(...times));
    }
    end();
  });
  plot.addEventListener("pointercancel", end);
}

/** @type {(parent: HTMLElement, series: Series, outline: Signal, zoom: (from: number, until: number) => void) => Chart} */
function slider(parent, series, outline, zoom) {
  const first = valueAt(series.axis, 0);
  const last = valueAt(series.axis, series.points);
  const data = tracePoints(series, { signal: outline, colour: INK, shape: "stack" }, 0, series.points);
  const made = chart(
    parent,
    { title: "", height: 36 },
    {
      xAxis: { type: "value", show: false, min: first, max: last },
      yAxis: { type: "value", show: false },
      grid: { ...PLOT, top: 0, bottom: 0 },
      dataZoom: {
        type: "slider",
        left: PLOT.left,
        right: PLOT.right,
        top: 3,
        height: 26,
        showDetail: false,
        brushSelect: false,
        throttle: 30,
      },
      series: { type: "line", data, symbol: "none", silent: true, lineStyle: { width: 0 } },
    },
  );
  made.on("datazoom", (event) => {
    const { start, end } = /** @type {{start: number, end: number}} */ (event);
    zoom(first + ((last - first) * start) / 100, first + ((last - first) * end) / 100);
  });
  return made;
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showTimeline(page, { summary, series, panels, period }) {
  const outline = panels[0]?.traces[0]?.signal;
  if (!series || !outline || !period) return;
  const first = valueAt(series.axis, 0);
  const last = valueAt(series.axis, series.points);
  const view = { from: first, until: last };
  const shown = element("span", "shown");
  const part = section(page, "operation", "Operation");
  if (series.stride > 1) {
    const run = duration((series.stride * period.stepSeconds) / 3600);
    part.append(
      note(
        `To keep this page small, it has the lowest, the mean and the highest of each ${run}. timeseries.csv has every step.`,
      ),
    );
  }
  const bar = group(part, "toolbar");
  const drawn = panels.flatMap(readablePanels).map((panel) => ({ panel, target: panelChart(part, series, panel) }));

  /** @type {(from: number, until: number) => void} */
  const draw = (from, until) => {
    const length = Math.min(last - first, Math.max(until - from, 4 * series.stride * period.stepSeconds * 1000));
    const start = Math.min(series.points - 1, pointAt(series, Math.max(first, Math.min(from, last - length))));
    const end = Math.max(start + 1, pointAt(series, valueAt(series.axis, start) + length));
    view.from = valueAt(series.axis, start);
    view.until = valueAt(series.axis, end);
    shown.textContent = spanText(valueAt(series.local, start), valueAt(series.local, end));
    for (const { panel, target } of drawn) {
      target.setOption({
        xAxis: { min: view.from, max: view.until },
        series: panel.traces.map((trace) => ({
          name: trace.signal.label,
          data: tracePoints(series, trace, start, end),
        })),
      });
    }
  };
  /** @type {(from: number, until: number) => void} */
  const zoom = (from, until) => {
    draw(from, until);
    handle.dispatchAction({ type: "dataZoom", startValue: view.from, endValue: view.until }, { silent: true });
  };
  /** @type {(days: number, middle: number) => void} */
  const zoomToDays = (days, middle) => {
    const from = (Math.floor(middle / DAY) - Math.floor(days / 2)) * DAY;
    zoom(from, from + days * DAY);
  };
  /** @type {[string, number][]} */
  const lengths = [
    ["Day", 1],
    ["Week", 7],
    ["Month", 31],
  ];
  const buttons = element(
    "span",
    "buttons",
    button("‹", () => zoom(2 * view.from - view.until, view.from), "Earlier"),
    ...lengths
      .filter(([, days]) => days * DAY < last - first)
      .map(([name, days]) => button(name, () => zoomToDays(days, (view.from + view.until) / 2))),
    button("All", () => zoom(first, last)),
    button("›", () => zoom(view.until, 2 * view.until - view.from), "Later"),
  );
  bar.append(element("div", "", shown, element("span", "hint", "Drag across a chart to zoom in."), buttons));
  const handle = slider(bar, series, outline, draw);
  for (const { target } of drawn) zoomByDragging(target, zoom);
  echarts.connect("timeline");

  const typical = textAt(summary, "daily_revenue_per_mw", "representative_day");
  if (last - first <= LONGEST_FIRST_VIEW || series.stride * period.stepSeconds > 4 * 3600) zoom(first, last);
  else zoomToDays(7, typical ? localTime(typical) : first);
}
