import { extent, range } from "d3-array";
import { InputError, suggest } from "../errors.js";
import { optionChecker } from "../options.js";
import { warn } from "../warnings.js";
import { columnsOf } from "./csv.js";
import { LINE_HEIGHT } from "./label-places.js";
import { labelLines, LOG_PADDING, Y_TICK_SPACING, type LabelledLines } from "./line-labels.js";
import { fieldOf, LABEL_DATA, type ChartSpec } from "./spec.js";
import { seriesColors } from "./theme.js";

export interface LineChartOptions<Row> {
  /** The column on the horizontal axis. */
  x: keyof Row & string;
  /** The column on the vertical axis. A null breaks the line. */
  y: keyof Row & string;
  /** Default: the column's name. */
  xTitle?: string;
  /** Default: the column's name. */
  yTitle?: string;
  /** The column that gives each line its colour and label, in order of first appearance. */
  series?: keyof Row & string;
  /** The column that gives each line its dash. Its first value is drawn solid. */
  dash?: keyof Row & string;
  /** The columns that hold the ends of a shaded interval round each line. */
  band?: readonly [low: keyof Row & string, high: keyof Row & string];
  /** The column that splits the chart into small panels. */
  facet?: keyof Row & string;
  /** Panels in a row. Default: 2. */
  columns?: number;
  /** Whether each value gets a dot. Default: false. */
  points?: boolean;
  /** Whether the vertical axis is logarithmic. Default: false. */
  log?: boolean;
  /** The ends of the horizontal axis. Default: those of the data. */
  xDomain?: readonly [number, number];
  /** The ends of the vertical axis. Default: those of the data, rounded outwards. */
  yDomain?: readonly [number, number];
  /** A d3-format specifier for the vertical axis and its tooltips, such as `.1%`. */
  yFormat?: string;
  /** The colour of each series, in order. Default: the theme's. */
  colors?: readonly string[];
  /** Whether a legend replaces the labels at the lines' ends. Default: only with `facet`. */
  legend?: boolean;
  /** Further Vega-Lite layers, such as points or rules, each with its own encoding. */
  layers?: readonly ChartSpec[];
  /** In pixels, of one panel. Default: 620, shared among the columns. */
  width?: number;
  /** In pixels, of one panel. Default: 340 or what the labels need, or 200 with `facet`. */
  height?: number;
}

const checkOptions = optionChecker<LineChartOptions<object>>("lineChart", {
  x: true,
  y: true,
  xTitle: true,
  yTitle: true,
  series: true,
  dash: true,
  band: true,
  facet: true,
  columns: true,
  points: true,
  log: true,
  xDomain: true,
  yDomain: true,
  yFormat: true,
  colors: true,
  legend: true,
  layers: true,
  width: true,
  height: true,
});

type AnyRow = Record<string, unknown>;

/** The rows, and the options with their defaults filled in. */
type Settings = LineChartOptions<AnyRow> & {
  rows: readonly AnyRow[];
  xTitle: string;
  yTitle: string;
  columns: number;
  legend: boolean;
  width: number;
  height: number;
};

const valuesOf = (rows: readonly AnyRow[], column: string): unknown[] => [
  ...new Set(rows.map((row) => row[column])),
];

function checkColumns(rows: readonly AnyRow[], options: LineChartOptions<AnyRow>): void {
  if (rows.length === 0) throw new InputError("The chart has no rows to draw.");
  const { x, y, series, dash, facet, band = [] } = options;
  if (!x || !y)
    throw new InputError('A line chart needs its columns, as in { x: "year", y: "mode" }.');
  const present = columnsOf(rows);
  for (const column of [x, y, series, dash, facet, ...band]) {
    if (column === undefined || present.includes(column)) continue;
    throw new InputError(`The rows have no column "${column}".`, {
      hint: suggest(column, present),
    });
  }
}

/** Vega draws nothing at all on a logarithmic axis that reaches zero. */
function warnOfZeros({ rows, y, log, yDomain }: Settings): void {
  const notPositive = valuesOf(rows, y).find((value) => typeof value === "number" && value <= 0);
  if (log && !yDomain && notPositive !== undefined) {
    warn(
      `The column "${y}" holds ${JSON.stringify(notPositive)}, which has no place on a logarithmic axis.`,
      {
        hint: "Leave out such rows, or set their value to null to break the line.",
      },
    );
  }
}

function withDefaults(rows: readonly AnyRow[], options: LineChartOptions<AnyRow>): Settings {
  const { x, y, xTitle = x, yTitle = y, series, facet, columns = 2 } = options;
  const { legend = facet !== undefined } = options;
  const labels = series && !legend ? valuesOf(rows, series).length : 0;
  const { width = facet ? Math.round(660 / columns) - 30 : 620 } = options;
  const { height = facet ? 200 : Math.max(340, labels * LINE_HEIGHT) } = options;
  return { ...options, rows, xTitle, yTitle, columns, legend, width, height };
}

/** The lengths of stroke and gap. After four, each pattern has one more dot than the last. */
function dashPattern(index: number): number[] {
  const plain = [
    [1, 0],
    [6, 4],
    [1.5, 3],
  ];
  return plain.at(index) ?? [9, 3, ...range(index - 2).flatMap(() => [2, 3])];
}

/** Ticks at the powers of ten, where the values span enough of them. */
function decadesOver(values: number[]): number[] | undefined {
  const [low = 0, high = 0] = extent(
    values.filter((value) => value > 0),
    Math.log10,
  );
  const powers = range(Math.ceil(low), Math.floor(high) + 1);
  return powers.length < 3 ? undefined : powers.map((power) => Number(`1e${power}`));
}

const nominal = (column: string): object => ({ field: fieldOf(column), type: "nominal" });

function quantity(column: string, title: string, format?: string): object {
  return { field: fieldOf(column), type: "quantitative", title, ...(format && { format }) };
}

function xChannel({ x, xTitle, xDomain, width }: Settings): object {
  return {
    ...quantity(x, xTitle),
    scale: { zero: false, nice: false, domain: xDomain },
    // No thousands separator: this axis mostly holds years.
    axis: { format: "~f", tickCount: Math.round(width / 70) },
  };
}

function yChannel(
  { rows, y, yTitle, log, yDomain, yFormat, height }: Settings,
  column = y,
): object {
  const decades = log ? decadesOver(rows.map((row) => Number(row[y]))) : undefined;
  return {
    ...quantity(column, yTitle),
    scale: log
      ? { type: "log", nice: false, padding: LOG_PADDING, domain: yDomain }
      : { zero: false, domain: yDomain },
    axis: { format: yFormat, tickCount: Math.round(height / Y_TICK_SPACING), values: decades },
  };
}

function colorChannel({ rows, series, colors, legend }: Settings): object | undefined {
  if (!series) return undefined;
  const domain = valuesOf(rows, series);
  const scale = { domain, range: colors ?? seriesColors(domain.length) };
  return { ...nominal(series), scale, legend: legend ? { title: null } : null };
}

function dashChannel({ rows, dash, series, legend }: Settings): object | undefined {
  if (!dash) return undefined;
  const domain = valuesOf(rows, dash);
  const isLabelled = dash === series && !legend;
  return {
    ...nominal(dash),
    scale: { domain, range: domain.map((_, index) => dashPattern(index)) },
    legend: isLabelled
      ? null
      : { title: null, symbolType: "stroke", symbolSize: 500, clipHeight: 14 },
  };
}

function tooltipChannel(settings: Settings): object[] {
  const { x, y, xTitle, yTitle, facet, series, dash, band = [], yFormat = ".4~r" } = settings;
  return [
    ...[...new Set([facet, series, dash])].flatMap((column) => (column ? nominal(column) : [])),
    quantity(x, xTitle, "~f"),
    quantity(y, yTitle, yFormat),
    ...band.map((column) => quantity(column, column, yFormat)),
  ];
}

/** The band, the lines and their points. */
function lineLayers(settings: Settings): ChartSpec[] {
  const { band, dash, points, xDomain, yDomain } = settings;
  const clip = (xDomain ?? yDomain) && { clip: true };
  const shared = { x: xChannel(settings), color: colorChannel(settings) };
  const encoding = { ...shared, y: yChannel(settings), tooltip: tooltipChannel(settings) };
  const layers: ChartSpec[] = [];
  if (band) {
    const ends = { y: yChannel(settings, band[0]), y2: { field: fieldOf(band[1]) } };
    layers.push({
      mark: { type: "area", opacity: 0.18, tooltip: null, ...clip },
      encoding: { ...shared, ...ends, detail: dash && nominal(dash) },
    });
  }
  layers.push({
    mark: { type: "line", ...clip },
    encoding: { ...encoding, strokeDash: dashChannel(settings) },
  });
  if (points)
    layers.push({ mark: { type: "point", filled: true, opacity: 1, size: 24 }, encoding });
  return layers;
}

/** `labelLines` gives this layer its rows. */
function labelLayer(settings: Settings, series: string): ChartSpec {
  const { x, y, dash, log = false, xDomain, yDomain } = settings;
  const lines: LabelledLines = { x, y, series, dash, log, xDomain, yDomain };
  const shift = { dx: { expr: "datum.labelOffset" }, dy: { expr: "datum.labelShift" } };
  return {
    usermeta: { data: LABEL_DATA, lines },
    mark: { type: "text", align: "left", ...shift },
    encoding: {
      x: xChannel(settings),
      y: yChannel(settings),
      color: colorChannel(settings),
      text: nominal(series),
      // Vega-Lite lets a mark be clicked only if it has a tooltip.
      tooltip: nominal(series),
    },
  };
}

/**
 * The Vega-Lite specification of a line chart whose lines are labelled directly. Show it with
 * `figure()`, or combine several with `vconcat` or `hconcat`.
 *
 * @example
 * ```ts
 * const rows = [{ year: 1950, mode: 80 }, { year: 2000, mode: 88 }];
 * lineChart(rows, { x: "year", y: "mode", height: 200 }).height; // => 200
 * ```
 */
export function lineChart<Row extends object>(
  rows: readonly Row[],
  options: LineChartOptions<Row>,
): ChartSpec {
  checkOptions(options);
  const anyRows = rows as readonly AnyRow[];
  const anyOptions = options as LineChartOptions<AnyRow>;
  checkColumns(anyRows, anyOptions);
  const settings = withDefaults(anyRows, anyOptions);
  warnOfZeros(settings);
  const { series, facet, legend, columns, width, height, layers = [] } = settings;
  const layer = [...lineLayers(settings), ...layers];
  const data = { values: rows };
  if (facet) {
    const panels = { ...nominal(facet), title: null, sort: valuesOf(settings.rows, facet) };
    const resolve = { axis: { x: "independent" } };
    return { data, facet: panels, columns, resolve, spec: { width, height, layer } };
  }
  if (series && !legend) layer.push(labelLayer(settings, series));
  const chart = { data, width, height, layer };
  labelLines(chart);
  return chart;
}
