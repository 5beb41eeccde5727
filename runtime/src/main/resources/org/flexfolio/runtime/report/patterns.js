// The whole period at a glance: by day and hour, and sorted by size.

const MOST_HEAT_COLUMNS = 800;
const COLD_TO_HOT = ["#1d3f94", "#7fa3e8", "#f6f7f9", "#f2ae5c", "#b3341f"];
const DURATION_POINTS = 200;
const MOST_DURATION_CHARTS = 4;

/** @type {(page: HTMLElement, report: Report) => void} */
function showPatterns(page, { series, panels, period }) {
  if (!series || !period || panels.length === 0 || series.points < 12) return;
  const part = section(page, "patterns", "Patterns");
  const signals = panels.flatMap((panel) => panel.traces.map((trace) => trace.signal));
  if (series.days.length > 1 && series.stride * period.stepSeconds < 24 * 3600) {
    const firsts = [
      signals.find((each) => /\/MWh$/.test(each.unit)),
      signals.find((each) => each.quantity === "discharge" && each.label.startsWith(`${each.owner} `)),
    ];
    const varying = firsts.filter((each) => each?.values.some((value) => value !== each.values[0]));
    for (const signal of varying.length > 0 ? varying : signals.slice(0, 1)) {
      if (signal) heatMap(group(part, ""), series, signals, signal);
    }
  }
  const pairs = group(part, "pairs");
  const sortable = panels.filter((panel) => panel.traces[0]?.shape !== "stack").slice(0, MOST_DURATION_CHARTS);
  for (const panel of sortable) {
    const curves = panel.traces
      .slice(0, COLOURS.length)
      .map(({ signal, colour }) => ({ name: signal.label, colour, points: durationCurve(series, signal) }));
    const frame = { title: `${panel.title}: duration curve`, unit: panel.unit, height: 210 };
    curveChart(group(pairs, ""), frame, "Hours at or above the value", curves, false).setOption({
      xAxis: { axisLabel: { formatter: (/** @type {number} */ hours) => significant(hours) } },
      yAxis: panel.traces[0]?.shape === "state" ? { min: 0, max: 100, interval: 25 } : {},
    });
  }
}

/** @type {(series: Series, signal: Signal) => [number, number][]} Its ends are the true extremes, also of a thinned series. */
function durationCurve(series, signal) {
  const order = [...signal.values.keys()]
    .filter((point) => !Number.isNaN(signal.values[point]))
    .sort((first, second) => valueAt(signal.values, second) - valueAt(signal.values, first));
  const hours = total(series.hours);
  const ends = extremes(signal, 0, series.points);
  /** @type {[number, number][]} */
  const points = [[0, Math.max(...ends)]];
  for (let sample = 1, rank = 0, passed = 0; sample <= DURATION_POINTS; sample++) {
    const due = (hours * sample) / DURATION_POINTS;
    while (passed < due - 1e-6 && rank < order.length) passed += valueAt(series.hours, valueAt(order, rank++));
    const value = sample === DURATION_POINTS ? Math.min(...ends) : valueAt(signal.values, valueAt(order, rank - 1));
    points.push([due, passed < due - 1e-6 ? Number.NaN : value]);
  }
  return points;
}

/** @type {(series: Series, signal: Signal, firstDay: number, daysEach: number) => [number, number, number][]} Column, hour and mean. */
function hourlyMeans(series, signal, firstDay, daysEach) {
  /** @type {Map<number, {sum: number, hours: number}>} */
  const cells = new Map();
  signal.values.forEach((value, point) => {
    if (Number.isNaN(value)) return;
    const from = valueAt(series.local, point) / HOUR;
    // A point ends where the clock says, unless that was put back meanwhile.
    const next = valueAt(series.local, point + 1) / HOUR;
    const until = valueAt(series.hours, point) > 1 && next > from ? next : from + valueAt(series.hours, point);
    for (let hour = Math.floor(from); hour < until - 1e-6; hour++) {
      const sinceFirst = hour - 24 * firstDay;
      const key = 24 * Math.floor(sinceFirst / 24 / daysEach) + (sinceFirst % 24);
      const cell = cells.get(key) ?? { sum: 0, hours: 0 };
      const hours = Math.min(until, hour + 1) - Math.max(from, hour);
      cells.set(key, { sum: cell.sum + value * hours, hours: cell.hours + hours });
    }
  });
  return [...cells].map(([key, cell]) => [Math.floor(key / 24), key % 24, cell.sum / cell.hours]);
}

/** @type {(parent: HTMLElement, series: Series, signals: Signal[], signal: Signal) => void} */
function heatMap(parent, series, signals, signal) {
  const firstDay = Math.floor(valueAt(series.local, 0) / DAY);
  const days = Math.ceil(valueAt(series.local, series.points) / DAY) - firstDay;
  const daysEach = Math.ceil(days / MOST_HEAT_COLUMNS);
  const starts = Array.from(
    { length: Math.ceil(days / daysEach) },
    (_, column) => (firstDay + column * daysEach) * DAY,
  );
  const cells = hourlyMeans(series, signal, firstDay, daysEach);
  const sorted = Float64Array.from(cells, (cell) => cell[2]).sort();
  const outliers = Math.floor(sorted.length / 200);
  const hours = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, "0")}:00`);
  const byMonth = days > MOST_DAYS_BY_DAY && days <= 400;
  const labels = starts.map((start) =>
    days > 400 ? dayText(start).replace(/^\d+ /, "") : dayText(start).replace(byMonth ? /^\d+ | \d+$/g : / \d+$/, ""),
  );
  /** @type {(column: number) => boolean} */
  const startsMonth = (column) => new Date(valueAt(starts, column)).getUTCDate() === 1;
  const picker = choice(
    "",
    signals.map((each) => each.label),
    signals.indexOf(signal),
    (index) => {
      clearCharts(parent);
      heatMap(parent, series, signals, signals[index] ?? signal);
    },
  );
  chart(
    parent,
    { title: "By day and hour", unit: signal.unit, controls: [picker], height: 250, raster: true },
    {
      grid: { ...PLOT, top: 6, bottom: 52 },
      xAxis: {
        ...categoryAxis(labels),
        axisLabel: { ...AXIS_LABEL, ...(byMonth && { interval: startsMonth, align: "left" }) },
      },
      yAxis: { ...categoryAxis(hours), inverse: true, axisLabel: { ...AXIS_LABEL, interval: 5 } },
      visualMap: colourScale(valueAt(sorted, outliers), valueAt(sorted, sorted.length - 1 - outliers), COLD_TO_HOT),
      tooltip: tooltip("item", (index) => {
        const [column = 0, hour = 0, mean = Number.NaN] = cells[index] ?? [];
        const start = valueAt(starts, column);
        return [
          `${spanText(start, start + daysEach * DAY)}, ${hours[hour]}`,
          [{ name: signal.label, text: quantity(mean, signal.unit) }],
        ];
      }),
      series: { type: "heatmap", data: cells, progressive: 0, emphasis: { disabled: true } },
    },
  );
}
