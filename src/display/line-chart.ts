import { extent, range } from "d3-array";
import { InputError, suggest } from "../errors.js";
import { columnsOf } from "./csv.js";
import { lineEnds } from "./line-labels.js";
import { LABEL_DATA, type ChartSpec } from "./spec.js";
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
  /** In pixels, of one panel. Default: 340, or 200 with `facet`. */
  height?: number;
}

const dashes = [
  [1, 0],
  [6, 4],
  [1.5, 3],
  [9, 3, 2, 3],
];

/** Vega-Lite reads dots and brackets in a field's name as a path. */
const fieldOf = (column: string): string => column.replace(/[.[\]'"\\]/g, "\\$&");

/** Ticks at the powers of ten, where the values span enough of them. */
function decadesOver(values: number[]): number[] | undefined {
  const [low = 0, high = 0] = extent(
    values.filter((value) => value > 0),
    Math.log10,
  );
  const powers = range(Math.ceil(low), Math.floor(high) + 1);
  return powers.length < 3 ? undefined : powers.map((power) => Number(`1e${power}`));
}

function checkColumns<Row extends object>(rows: readonly Row[], options: LineChartOptions<Row>) {
  if (rows.length === 0) throw new InputError("The chart has no rows to draw.");
  const { x, y, series, dash, facet, band = [] } = options;
  const present = columnsOf(rows);
  for (const column of [x, y, series, dash, facet, ...band]) {
    if (column === undefined || present.includes(column)) continue;
    throw new InputError(`The rows have no column "${column}".`, {
      hint: suggest(column, present),
    });
  }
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
  checkColumns(rows, options);
  const { x, y, xTitle = x, yTitle = y, series, dash, band, facet, xDomain, yDomain } = options;
  const { columns = 2, points = false, log = false, legend = facet !== undefined } = options;
  const { width = facet ? Math.round(660 / columns) - 30 : 620 } = options;
  const { height = facet ? 200 : 340, yFormat, colors = seriesColors, layers = [] } = options;

  const valuesOf = (column: keyof Row): unknown[] => [...new Set(rows.map((row) => row[column]))];
  const nominal = (column: string): object => ({ field: fieldOf(column), type: "nominal" });
  const quantity = (column: string, title: string, format?: string): object => ({
    field: fieldOf(column),
    type: "quantitative",
    title,
    ...(format && { format }),
  });
  const xChannel = {
    ...quantity(x, xTitle),
    scale: { zero: false, nice: false, domain: xDomain },
    // No thousands separator: this axis mostly holds years.
    axis: { format: "~f", tickCount: Math.round(width / 70) },
  };
  const decades = log ? decadesOver(rows.map((row) => Number(row[y]))) : undefined;
  const yChannel = (column: string): object => ({
    ...quantity(column, yTitle),
    scale: log
      ? { type: "log", nice: false, padding: 8, domain: yDomain }
      : { zero: false, domain: yDomain },
    axis: { format: yFormat, tickCount: Math.round(height / 50), values: decades },
  });
  const color = series && {
    ...nominal(series),
    scale: { domain: valuesOf(series), range: colors },
    legend: legend ? { title: null } : null,
  };
  const strokeDash = dash && {
    ...nominal(dash),
    scale: { domain: valuesOf(dash), range: dashes },
    legend:
      dash === series && !legend ? null : { title: null, symbolType: "stroke", symbolSize: 500 },
  };
  const tooltip = [
    ...[...new Set([facet, series, dash])].flatMap((column) => (column ? nominal(column) : [])),
    quantity(x, xTitle, "~f"),
    ...[y, ...(band ?? [])].map((column) =>
      quantity(column, column === y ? yTitle : column, yFormat ?? ".4~r"),
    ),
  ];
  const clip = (xDomain ?? yDomain) && { clip: true };

  const layer: ChartSpec[] = [];
  if (band) {
    const y2 = { field: fieldOf(band[1]) };
    const detail = dash && nominal(dash);
    layer.push({
      mark: { type: "area", opacity: 0.18, tooltip: null, ...clip },
      encoding: { x: xChannel, y: yChannel(band[0]), y2, color, detail },
    });
  }
  const encoding = { x: xChannel, y: yChannel(y), color, tooltip };
  layer.push({ mark: { type: "line", ...clip }, encoding: { ...encoding, strokeDash } });
  if (points) layer.push({ mark: { type: "point", opacity: 1, size: 24 }, encoding });
  layer.push(...layers);

  if (series && !legend && !facet) {
    const within = (value: unknown, [low, high] = [-Infinity, Infinity] as readonly number[]) =>
      typeof value === "number" && value >= low && value <= high;
    const drawn = rows
      .filter((row) => within(row[x], xDomain) && within(row[y], yDomain))
      .map((row) => ({ series: row[series] as string, x: Number(row[x]), y: Number(row[y]) }));
    const values = lineEnds(drawn, { height, log, domain: yDomain }).map((end) => ({
      [x]: end.x,
      [y]: end.y,
      [series]: end.series,
      labelShift: end.dy,
    }));
    layer.push({
      usermeta: { data: LABEL_DATA },
      data: { values },
      mark: { type: "text", align: "left", dx: 7, dy: { expr: "datum.labelShift" } },
      // Vega-Lite lets a mark be clicked only if it has a tooltip.
      encoding: {
        x: xChannel,
        y: yChannel(y),
        color,
        text: nominal(series),
        tooltip: nominal(series),
      },
    });
  }

  const data = { values: rows };
  if (!facet) return { data, width, height, layer };
  const panels = { ...nominal(facet), title: null, sort: valuesOf(facet) };
  const resolve = { axis: { x: "independent" } };
  return { data, facet: panels, columns, resolve, spec: { width, height, layer } };
}
