// Unpacks the time series, and picks from them what a chart can show.

/** @type {(packed: Packed, count: number) => Float64Array} The runtime's class Packed describes the tokens. */
function unpack(packed, count) {
  const bytes = atob(packed.tokens);
  const values = new Float64Array(count);
  const scale = 10 ** Math.abs(packed.exponent);
  let filled = 0;
  let last = 0;
  for (let place = 0; place < bytes.length; ) {
    let token = 0;
    for (let weight = 1, byte = 128; byte >= 128; weight *= 128) {
      byte = bytes.charCodeAt(place++);
      token += (byte % 128) * weight;
    }
    if (token === 0) {
      values[filled++] = Number.NaN;
    } else if (token % 2 === 1) {
      values.fill(valueAt(values, filled - 1), filled, filled + (token - 1) / 2);
      filled += (token - 1) / 2;
    } else {
      const zigzag = token / 2 - 1;
      last += zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
      values[filled++] = packed.exponent < 0 ? last / scale : last * scale;
    }
  }
  return values;
}

/** @type {(values: ArrayLike<number>, index: number) => number} NaN beyond either end. */
function valueAt(values, index) {
  return values[index] ?? Number.NaN;
}

/** @type {(packed: PackedSeries) => Series} */
function unpackSeries(packed) {
  const seconds = unpack(packed.seconds, packed.points);
  const local = new Float64Array(packed.points + 1);
  let epoch = packed.clock[0]?.from ?? 0;
  for (let point = 0, stretch = 0; point <= packed.points; epoch += valueAt(seconds, point++)) {
    while (epoch >= (packed.clock[stretch + 1]?.from ?? Number.POSITIVE_INFINITY)) stretch++;
    local[point] = 1000 * (epoch + (packed.clock[stretch]?.offset ?? 0));
  }
  return {
    points: packed.points,
    stride: packed.stride,
    hours: seconds.map((each) => each / 3600),
    local,
    axis: alwaysRising(local),
    days: packed.days,
    money: packed.money.map((column) => ({
      ...parseHeading(column.heading),
      daily: unpack(column.values, packed.days.length),
    })),
    signals: packed.columns.map((column) => {
      const heading = parseHeading(column.heading);
      const values = unpack(column.values, packed.points);
      return {
        ...heading,
        label: `${heading.owner} ${heading.quantity.replace(/_/g, " ")}`.trim(),
        values,
        lows: column.lows ? unpack(column.lows, packed.points) : values,
        highs: column.highs ? unpack(column.highs, packed.points) : values,
      };
    }),
  };
}

/** @type {(local: Float64Array) => Float64Array} */
function alwaysRising(local) {
  const axis = local.slice();
  for (let back = 1; back < local.length; back++) {
    if (valueAt(local, back) > valueAt(local, back - 1)) continue;
    let first = back - 1;
    while (valueAt(local, first - 1) >= valueAt(local, back)) first--;
    let next = back;
    while (valueAt(local, next) <= valueAt(local, back - 1)) next++;
    const from = valueAt(local, first);
    const until = local[next] ?? valueAt(local, back - 1) + HOUR;
    for (let point = first; point < next; point++)
      axis[point] = from + ((until - from) * (point - first)) / (next - first);
  }
  return axis;
}

/** @type {(series: Series, time: number) => number} The last point that starts at or before a time on the axis. */
function pointAt(series, time) {
  let low = 0;
  let high = series.points;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (valueAt(series.axis, middle) <= time + 1) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** @type {(signal: Signal, from: number, until: number) => [number, number]} The lowest and the highest, in their order in time. */
function extremes(signal, from, until) {
  let low = from;
  let high = from;
  for (let point = from + 1; point < until; point++) {
    if (valueAt(signal.lows, point) < valueAt(signal.lows, low) || Number.isNaN(signal.lows[low])) low = point;
    if (valueAt(signal.highs, point) > valueAt(signal.highs, high) || Number.isNaN(signal.highs[high])) high = point;
  }
  const lowest = valueAt(signal.lows, low);
  const highest = valueAt(signal.highs, high);
  return low <= high ? [lowest, highest] : [highest, lowest];
}

/** @type {(series: Series, signal: Signal, from: number, until: number) => number} */
function meanOver(series, signal, from, until) {
  let sum = 0;
  let hours = 0;
  for (let point = from; point < until; point++) {
    if (Number.isNaN(signal.values[point])) continue;
    sum += valueAt(signal.values, point) * valueAt(series.hours, point);
    hours += valueAt(series.hours, point);
  }
  return sum / hours;
}

/** @type {(signal: Signal) => boolean} */
function isIdle(signal) {
  return !signal.lows.some(Boolean) && !signal.highs.some(Boolean);
}

/** @type {(signal: Signal) => Signal} */
function negated(signal) {
  /** @type {(values: Float64Array) => Float64Array} */
  const flip = (values) => values.map((value) => -value);
  return { ...signal, values: flip(signal.values), lows: flip(signal.highs), highs: flip(signal.lows) };
}

/** @type {(label: string, first: Signal, others: Signal[]) => Signal} */
function summed(label, first, others) {
  /** @type {(part: "values" | "lows" | "highs") => Float64Array} */
  const sum = (part) =>
    first[part].map((value, point) => others.reduce((all, each) => all + valueAt(each[part], point), value));
  return { ...first, label, values: sum("values"), lows: sum("lows"), highs: sum("highs") };
}

/** @type {(values: Iterable<number>) => number} */
function total(values) {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}
