// The labels of a line chart. They are worked out from its specification, so that a page can work
// them out again for a narrower screen.
import { extent, groups, least, nice, ticks } from "d3-array";
import { objectOr } from "../objects.js";
import type { ChartRow } from "./chart-data.js";
import { distinctValues, unitsOf, type Unit } from "./chart-units.js";
import { placeLabels, type Line, type Plot, type Point } from "./label-places.js";
import { allViews, columnOf, holdsOnlyLabels, objectsIn, type ChartSpec } from "./spec.js";

/** The pixels that a logarithmic axis leaves free at each end. */
export const LOG_PADDING = 8;
/** About how many pixels lie between the ticks of the vertical axis. */
export const Y_TICK_SPACING = 50;

/** What a layer of labels keeps in its `usermeta`, as `lines`. The first four name columns. */
export interface LabelledLines {
  x: string;
  y: string;
  series: string;
  dash?: string;
  log: boolean;
  xDomain?: readonly number[];
  yDomain?: readonly number[];
}

/** The least and greatest value that any layer puts on an axis. */
function extentOn(axis: "x" | "y", units: Unit[]): [number, number] {
  const values = units.flatMap(({ rows, encoding }) =>
    [encoding[axis], encoding[`${axis}2`]].flatMap((channel) => [
      ...distinctValues(rows, channel),
      objectOr(channel).datum,
    ]),
  );
  const [low = 0, high = 0] = extent(values.filter((value) => typeof value === "number"));
  return [low, high];
}

const shareOf = (value: number, [low, high]: readonly number[]): number =>
  high === low ? 0.5 : (value - low) / (high - low);

interface Scales {
  x: (value: unknown) => number;
  y: (value: unknown) => number;
  /** The heights of the grid lines. */
  grid: number[];
}

/** Repeats Vega's scales for the axes that `lineChart` asks for. */
function pixelScales({ width, height }: Plot, units: Unit[], lines: LabelledLines): Scales {
  const across = lines.xDomain ?? extentOn("x", units);
  const values = extentOn("y", units);
  const [low, high] = lines.yDomain ?? (lines.log ? values : nice(...values, 10));
  const padding = lines.log ? LOG_PADDING : 0;
  const warp = lines.log ? Math.log : (value: number): number => value;
  const numberIn = (value: unknown): number => (value === null ? NaN : Number(value));
  const x = (value: unknown): number => width * shareOf(numberIn(value), across);
  const y = (value: unknown): number => {
    const share = shareOf(warp(numberIn(value)), [warp(low), warp(high)]);
    return height - padding - (height - 2 * padding) * share;
  };
  return {
    x,
    y,
    grid: lines.log ? [] : ticks(low, high, Math.round(height / Y_TICK_SPACING)).map(y),
  };
}

/** Where the point layers of a chart draw. */
function dotsOf(units: Unit[], scales: Scales): Point[] {
  return units
    .filter(({ mark }) => ["point", "circle", "square"].includes(mark))
    .flatMap(({ rows, encoding }) => {
      const [x, y] = [encoding.x, encoding.y].map((channel) =>
        columnOf(String(objectOr(channel).field)),
      );
      return rows.map((row): Point => [scales.x(row[x]), scales.y(row[y])]);
    })
    .filter((point) => point.every(Number.isFinite));
}

/** A missing value breaks a line. */
function stretchesOf(points: Point[]): Point[][] {
  const stretches: Point[][] = [[]];
  for (const point of points.filter(([x]) => Number.isFinite(x)).sort(([a], [b]) => a - b)) {
    if (Number.isFinite(point[1])) stretches[stretches.length - 1].push(point);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

function labelRows(view: ChartSpec, units: Unit[], lines: LabelledLines): ChartRow[] {
  const { x, y, series, dash = series } = lines;
  const plot = { width: Number(view.width), height: Number(view.height) };
  const scales = pixelScales(plot, units, lines);
  const toPixels = (row: ChartRow): Point => [scales.x(row[x]), scales.y(row[y])];
  const rowsBySeries = groups(units[0].rows, (row) => row[series]);
  const drawn = rowsBySeries.map(([name, rows]): Line => {
    const dashes = groups(rows, (row) => row[dash]);
    return {
      label: String(name),
      stretches: dashes.flatMap(([, own]) => stretchesOf(own.map(toPixels))),
    };
  });
  const places = placeLabels(drawn, { ...plot, dots: dotsOf(units, scales), grid: scales.grid });

  return rowsBySeries.flatMap(([name, rows], index) => {
    const place = places.get(drawn[index]);
    if (!place) return [];
    // A label hangs on the nearest point of its line, and so follows the line when it is zoomed.
    const distanceTo = (row: ChartRow): number => {
      const [left, top] = toPixels(row);
      const isInside = left > -1 && left < plot.width + 1 && top > -1 && top < plot.height + 1;
      return isInside ? Math.abs(left - place.x) : Infinity;
    };
    const anchor = least(rows, distanceTo) ?? rows[0];
    const [left, top] = toPixels(anchor);
    const shift = {
      labelOffset: Math.round(place.x - left),
      labelShift: Math.round(place.y - top),
    };
    return { [x]: anchor[x], [y]: anchor[y], [series]: name, ...shift };
  });
}

/** Gives each line chart in a specification the labels that suit its present size, in place. */
export function labelLines(chart: ChartSpec): void {
  for (const view of allViews(chart)) {
    const layers = objectsIn(view.layer);
    const labels = layers.find((layer) => objectOr(layer.usermeta).lines !== undefined);
    if (!labels || typeof view.width !== "number" || typeof view.height !== "number") continue;
    const units = unitsOf(view).filter((unit) => !holdsOnlyLabels(unit.view));
    const lines = objectOr(labels.usermeta).lines as LabelledLines;
    labels.data = { values: labelRows(view, units, lines) };
  }
}
