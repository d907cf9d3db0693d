// The labels of a line chart. They are worked out from its specification, so that a page can work
// them out again for a narrower screen.
import { extent, groups, least, nice } from "d3-array";
import { objectOr } from "../objects.js";
import type { ChartRow } from "./chart-data.js";
import { distinctValues, unitsOf, type Unit } from "./chart-units.js";
import { placeLabels, type Line, type Point } from "./label-places.js";
import { allViews, holdsOnlyLabels, objectsIn, type ChartSpec } from "./spec.js";

/** The pixels that a logarithmic axis leaves free at each end. */
export const LOG_PADDING = 8;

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

/** Repeats Vega's scales for the axes that `lineChart` asks for. */
function pixelScale(
  view: ChartSpec,
  units: Unit[],
  lines: LabelledLines,
): (row: ChartRow) => Point {
  const width = Number(view.width);
  const height = Number(view.height);
  const across = lines.xDomain ?? extentOn("x", units);
  const values = extentOn("y", units);
  const upwards = lines.yDomain ?? (lines.log ? values : nice(...values, 10));
  const padding = lines.log ? LOG_PADDING : 0;
  const warp = lines.log ? Math.log : (value: number): number => value;
  const warped = upwards.map((value) => warp(value));
  const numberIn = (value: unknown): number => (value === null ? NaN : Number(value));
  return (row) => [
    width * shareOf(numberIn(row[lines.x]), across),
    height - padding - (height - 2 * padding) * shareOf(warp(numberIn(row[lines.y])), warped),
  ];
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
  const toPixels = pixelScale(view, units, lines);
  const rowsBySeries = groups(units[0].rows, (row) => row[series]);
  const drawn = rowsBySeries.map(([name, rows]): Line => {
    const dashes = groups(rows, (row) => row[dash]);
    return {
      label: String(name),
      stretches: dashes.flatMap(([, own]) => stretchesOf(own.map(toPixels))),
    };
  });
  const places = placeLabels(drawn, plot);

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
