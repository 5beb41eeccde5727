// What the runtime's package `report` puts into a page, and what the page's scripts make of it.

declare const echarts: typeof import("echarts");
type ChartOption = import("echarts").EChartsOption;
type ChartSeries = import("echarts").SeriesOption;
type Chart = import("echarts").ECharts;

type Json = null | boolean | number | string | Json[] | JsonObject;
interface JsonObject {
  [key: string]: Json;
}
/** The keys that lead to a value of summary.json. */
type Path = (string | number)[];
type Child = Node | string | null | undefined | false;

interface Packed {
  exponent: number;
  tokens: string;
}

interface PackedColumn {
  heading: string;
  values: Packed;
  lows?: Packed;
  highs?: Packed;
}

interface PackedSeries {
  days: string[];
  money: PackedColumn[];
  columns: PackedColumn[];
  stride: number;
  points: number;
  seconds: Packed;
  clock: { from: number; offset: number }[];
}

interface Table {
  name: string;
  headings: string[];
  rows: (string | number)[][];
  /** The rows of the file, of which `rows` may be only the first. */
  total: number;
}

interface Period {
  from: string;
  until: string;
  zone: string;
  stepSeconds: number;
  hours: number;
}

interface Premises {
  objective: string;
  windowHours?: number;
  commitHours?: number;
  appliesFade: boolean;
  system: boolean;
  markets: number;
  reactive: boolean;
  imbalance?: string;
  horizonHours?: number;
  redispatched?: boolean;
  homes: boolean;
  forecastPowers: boolean;
  mayEndEmptier: boolean;
  /** Whether a system's project is more than its storage. */
  ownsPlants: boolean;
  /** These lists name markets. */
  forecastPrices: string[];
  intraday: string[];
  reserves: string[];
  uncalled: string[];
  callsUnknown: string[];
  finance?: { lifetime: number; discountRate: number; inflation: number; years: string; indexed: string[] };
}

interface InputFile {
  name: string;
  sha256?: string;
  bytes?: number;
  text?: string;
  /** Whether `text` is only the beginning. */
  cut?: boolean;
  standard?: boolean;
}

interface Documentation {
  kind: string;
  name: string;
  text: string;
}

interface PageData {
  written: number;
  version: string;
  sets: string[];
  files: InputFile[];
}

interface ReportData extends PageData {
  kind: "report";
  summary: JsonObject;
  premises?: Premises;
  period?: Period;
  tables: Table[];
  series?: PackedSeries;
  inputs: InputFile[];
  description: { documentation?: Documentation[]; warnings?: Json[]; diagram?: string; noDiagram?: string };
}

interface IndexEntry {
  summary: JsonObject;
  hasReport: boolean;
  period?: Period;
  documentation?: Documentation[] | null;
}

interface IndexData extends PageData {
  kind: "index";
  scenarios: IndexEntry[];
}

interface Heading {
  owner: string;
  quantity: string;
  unit: string;
}

/** A column of timeseries.csv. Unless it is thinned, its three arrays are one. */
interface Signal extends Heading {
  label: string;
  values: Float64Array;
  lows: Float64Array;
  highs: Float64Array;
}

interface Series {
  points: number;
  /** The steps in a point. */
  stride: number;
  hours: Float64Array;
  /** Each point's start and the last one's end on the local clock, in milliseconds as if that were UTC. */
  local: Float64Array;
  /** The same, but always rising: an hour that occurs twice shares its place. */
  axis: Float64Array;
  signals: Signal[];
  days: string[];
  money: (Heading & { daily: Float64Array })[];
}

interface Trace {
  signal: Signal;
  colour: string;
  shape: "step" | "area" | "state" | "stack";
}

/** Traces of one unit that share a chart. */
interface Panel {
  title: string;
  unit: string;
  note?: string;
  height?: number;
  traces: Trace[];
}

interface Report extends Omit<ReportData, "series"> {
  series: Series | undefined;
  panels: Panel[];
}

interface LegendEntry {
  name: string;
  colour: string;
}

interface Frame {
  title: string;
  unit?: string | undefined;
  note?: string | undefined;
  height?: number;
  legend?: LegendEntry[];
  controls?: Child[];
  /** For thousands of shapes, which would slow an SVG down. */
  raster?: boolean;
}

/** One line of a tooltip. */
interface Reading {
  name: string;
  text: string;
  colour?: string;
}

interface Bars extends LegendEntry {
  values: number[];
  line?: boolean;
}

interface Curve extends LegendEntry {
  points: [number, number][];
}
