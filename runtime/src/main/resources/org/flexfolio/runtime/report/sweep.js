// A sweep's points as curves and as a heat map.

const LOSS_TO_GAIN = ["#d9604c", "#f3b9a8", "#f6f7f9", "#9ad8cd", "#1fa898"];
const MAIN_MEASURES = ["finance.npv", "system.cost", "profit", "revenue", "finance.irr", "finance.payback_years"];

/** @typedef {{heading: string, name: string, unit: string, values: number[], levels: number[]}} SweepAxis */
/** @typedef {{key: string, name: string, unit: string, values: number[]}} SweepMeasure */

/** @type {(points: Table) => SweepAxis[]} */
function sweepAxes(points) {
  return points.headings.slice(0, points.headings.lastIndexOf("currency") - 1).map((heading) => {
    const { unit } = parseHeading(heading);
    const values = columnOf(points, heading);
    const name = unit === "" ? heading : heading.slice(0, -unit.length - 3);
    return {
      heading: unit === "" ? name : `${name} (${unit})`,
      name,
      unit,
      values,
      levels: [...new Set(values)].sort((a, b) => a - b),
    };
  });
}

/** @type {(points: Table) => SweepMeasure[]} The main ones first. */
function sweepMeasures(points) {
  const place = points.headings.lastIndexOf("currency");
  const currency = String(points.rows.find((row) => row[place] !== "")?.[place] ?? "");
  const keys = points.headings.slice(place + 1);
  return [...MAIN_MEASURES.filter((key) => keys.includes(key)), ...keys.filter((key) => !MAIN_MEASURES.includes(key))]
    .map((key) => {
      const unit = unitOf(key.split("."), currency);
      const name = MAIN_MEASURES.includes(key) ? keyInWords(key.replace("finance.", "").replace(".", "_")) : key;
      const values = columnOf(
        { ...points, headings: points.headings.map((each, index) => (index > place ? each : "")) },
        key,
      );
      return { key, name, unit, values: unit === "%" ? values.map((value) => 100 * value) : values };
    })
    .filter((each) => each.values.some((value) => !Number.isNaN(value)));
}

/** @type {(page: HTMLElement, report: Report) => void} */
function showSweep(page, { tables }) {
  const points = tables.find((each) => each.name === "sweep.csv");
  if (!points) return;
  const axes = sweepAxes(points);
  const measures = sweepMeasures(points);
  const part = section(page, "sweep", "Sweep");
  const [first] = measures;
  if (first) {
    const sign = first.key === "system.cost" ? -1 : 1;
    const best = first.values.reduce(
      (most, value, row) =>
        sign * value > sign * valueAt(first.values, most) || Number.isNaN(first.values[most]) ? row : most,
      0,
    );
    const where = axes.map(
      (axis) => `${axis.name} = ${withUnit(significant(valueAt(axis.values, best), 6), axis.unit)}`,
    );
    const missing = first.values.filter(Number.isNaN).length;
    part.append(
      tiles(
        tile(
          `${sign < 0 ? "Lowest" : "Highest"} ${first.name.replace(/^\w(?=[a-z])/, (letter) => letter.toLowerCase())}`,
          quantity(valueAt(first.values, best), first.unit),
          where.join(", "),
        ),
        tile("Points", significant(points.total), missing > 0 && `${significant(missing)} without a result`),
      ),
    );
    sweepCharts(part, axes, measures, first, best);
  }
  const main = measures.filter((each) => MAIN_MEASURES.includes(each.key));
  const remarks = points.headings.lastIndexOf("note");
  const rows = points.rows.map((row, index) => [
    ...axes.map((axis) => significant(valueAt(axis.values, index), 6)),
    String(row[axes.length]),
    ...main.map((each) => quantity(valueAt(each.values, index), each.unit)),
    remarks > axes.length ? String(row[remarks]) : "",
  ]);
  const all = folded(
    "The points, as a table",
    table([...axes.map((axis) => axis.heading), "Status", ...main.map((each) => each.name), ""], rows),
  );
  all.open = !first;
  part.append(all);
}

/**
 * The first two swept values span the charts; the reader picks the others, which start at the best point.
 * @type {(parent: HTMLElement, axes: SweepAxis[], measures: SweepMeasure[], first: SweepMeasure, best: number) => void}
 */
function sweepCharts(parent, axes, measures, first, best) {
  const [across, lines, ...others] = axes;
  if (!across) return;
  let measure = first;
  const fixed = others.map((axis) => valueAt(axis.values, best));
  const controls = group(parent, "controls");
  const place = group(parent, lines ? "pairs" : "");
  const draw = () => {
    /** @type {Map<string, number>} */
    const values = new Map();
    measure.values.forEach((value, row) => {
      if (others.every((axis, index) => axis.values[row] === fixed[index]))
        values.set(`${across.values[row]} ${lines?.values[row]}`, value);
    });
    /** @type {(x: number, y: number | undefined) => number} */
    const valueOfPoint = (x, y) => values.get(`${x} ${y}`) ?? Number.NaN;
    clearCharts(place);
    sweepCurves(group(place, ""), across, lines, measure, valueOfPoint);
    if (lines) sweepHeatMap(group(place, ""), across, lines, measure, valueOfPoint);
  };
  add(controls, [
    choice(
      "Show",
      measures.map((each) => each.name),
      0,
      (index) => {
        measure = measures[index] ?? first;
        draw();
      },
    ),
    ...others.map((axis, which) =>
      choice(
        axis.heading,
        axis.levels.map((level) => significant(level, 6)),
        axis.levels.indexOf(valueAt(fixed, which)),
        (index) => {
          fixed[which] = valueAt(axis.levels, index);
          draw();
        },
      ),
    ),
  ]);
  draw();
}

/** @type {(parent: HTMLElement, across: SweepAxis, lines: SweepAxis | undefined, measure: SweepMeasure, value: (x: number, y: number | undefined) => number) => void} */
function sweepCurves(parent, across, lines, measure, value) {
  const all = lines?.levels ?? [undefined];
  const every = Math.ceil(all.length / (COLOURS.length - 1));
  const curves = all
    .filter((_, index) => index % every === 0 || index === all.length - 1)
    .map((level, index) => ({
      name:
        lines && level !== undefined ? `${lines.name} = ${withUnit(significant(level, 6), lines.unit)}` : measure.name,
      colour: colourOf(index),
      points: across.levels.map((x) => /** @type {[number, number]} */ ([x, value(x, level)])),
    }));
  const frame = { title: measure.name, unit: measure.unit, height: 280, legend: lines ? curves : [] };
  curveChart(parent, frame, across.heading, curves, across.levels.length <= 50);
}

/** @type {(parent: HTMLElement, across: SweepAxis, down: SweepAxis, measure: SweepMeasure, value: (x: number, y: number) => number) => void} */
function sweepHeatMap(parent, across, down, measure, value) {
  const cells = across.levels
    .flatMap((x, column) => down.levels.map((y, row) => [column, row, value(x, y)]))
    .filter((cell) => !Number.isNaN(cell[2]));
  const sorted = Float64Array.from(cells, (cell) => valueAt(cell, 2)).sort();
  /** @type {(axis: SweepAxis) => string[]} */
  const labels = (axis) => axis.levels.map((level) => significant(level, 6));
  /** @type {(index: number) => number} */
  const cellValue = (index) => cells[index]?.[2] ?? Number.NaN;
  chart(
    parent,
    { title: `${measure.name} of each point`, unit: measure.unit, height: 300, raster: cells.length > 400 },
    {
      grid: { ...PLOT, left: 62, bottom: 72 },
      xAxis: categoryAxis(labels(across), across.heading),
      yAxis: { ...categoryAxis(labels(down), down.heading), nameGap: 46 },
      visualMap: colourScale(sorted[0] ?? 0, sorted[sorted.length - 1] ?? 0, LOSS_TO_GAIN),
      tooltip: tooltip("item", (index) => {
        const [column = 0, row = 0] = cells[index] ?? [];
        return [
          `${withUnit(labels(across)[column] ?? "", across.unit)}, ${withUnit(labels(down)[row] ?? "", down.unit)}`,
          [{ name: measure.name, text: quantity(cellValue(index), measure.unit) }],
        ];
      }),
      series: {
        type: "heatmap",
        data: cells,
        progressive: 0,
        itemStyle: { borderColor: "#fff", borderWidth: cells.length > 400 ? 0 : 1 },
        label: {
          show: across.levels.length <= 6 && down.levels.length <= 10,
          color: INK,
          fontSize: 11,
          formatter: (cell) => compact(cellValue(cell.dataIndex)),
        },
      },
    },
  );
}
