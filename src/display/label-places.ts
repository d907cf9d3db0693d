// Where the label of each line goes, in pixels from the top left of the plot.
import { greatest, range } from "d3-array";
import { textWidth } from "./text-width.js";

/** The pixels that a label needs from top to bottom. */
export const LINE_HEIGHT = 14;
/** The gap between a label and its own line, and the least that it keeps from any line. */
const GAP = 6;
const CLEARANCE = 2;
/** The radius of a point. */
const DOT = 5;
/** A label that is this far from all other lines plainly belongs to its own. */
const AMPLE = 14;
/** Lines whose ends are on average closer than this cannot be told apart there. */
const CROWDED = 6;
/** A line that reaches this share of the plot's width is labelled in the margin. */
const NEAR_EDGE = 0.93;
/** With more lines than this, there is no room for labels among them. */
const FEW_LINES = 8;
/** The pixels between the places that are tried along a line. */
const STRIDE = 5;

export type Point = readonly [x: number, y: number];

export interface Line {
  label: string;
  /** Its unbroken stretches, each from left to right. */
  stretches: Point[][];
}

export interface Plot {
  width: number;
  height: number;
  /** Points that other layers draw, which no label may cover. */
  dots?: readonly Point[];
  /** The heights of the grid lines, which a label avoids where it can. */
  grid?: readonly number[];
}

/** The middle of a label's left edge. */
export interface Place {
  x: number;
  y: number;
}

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** For each column of pixels, the top and bottom of what a line covers there. */
type Profile = ({ top: number; bottom: number } | undefined)[];

/** Moves ascending positions apart, as little as it can, by merging runs that overlap. */
export function spread(positions: readonly number[], gap: number): number[] {
  const runs: { start: number; count: number }[] = [];
  for (const position of positions) {
    let run = { start: position, count: 1 };
    let last = runs.at(-1);
    while (last && last.start + last.count * gap > run.start) {
      const count = last.count + run.count;
      const start = (last.start * last.count + (run.start - last.count * gap) * run.count) / count;
      run = { start, count };
      runs.pop();
      last = runs.at(-1);
    }
    runs.push(run);
  }
  return runs.flatMap(({ start, count }) => range(count).map((index) => start + index * gap));
}

/** A line may have several stretches in one column, as when it is drawn in two dashes. */
function profilesOf({ stretches }: Line, { width }: Plot): Profile[] {
  return stretches.map((points) => {
    const profile: Profile = [];
    points.forEach(([x1, y1], index) => {
      const [x0, y0] = points[Math.max(0, index - 1)];
      const heightAt = (x: number): number => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
      for (let x = Math.max(0, Math.round(x0)); x <= Math.min(width, Math.round(x1)); x++) {
        const ends = [Math.max(x0, x - 0.5), Math.min(x1, x + 0.5)];
        const heights = x1 > x0 ? ends.map(heightAt) : [y0, y1];
        const { top = Infinity, bottom = -Infinity } = profile[x] ?? {};
        profile[x] = { top: Math.min(top, ...heights), bottom: Math.max(bottom, ...heights) };
      }
    });
    return profile;
  });
}

function boxAt({ x, y }: Place, labelWidth: number): Box {
  return { left: x, right: x + labelWidth, top: y - LINE_HEIGHT / 2, bottom: y + LINE_HEIGHT / 2 };
}

/** The distance from a box to the nearest of some lines, or AMPLE if it is more. */
function distance(box: Box, profiles: readonly Profile[]): number {
  let least = AMPLE;
  for (const profile of profiles) {
    for (let x = Math.floor(box.left - AMPLE); x <= box.right + AMPLE && least > 0; x++) {
      const covered = profile[x];
      if (!covered) continue;
      const across = Math.max(0, box.left - x, x - box.right);
      const down = Math.max(0, box.top - covered.bottom, covered.top - box.bottom);
      if (down < least) least = Math.min(least, Math.hypot(across, down));
    }
  }
  return least;
}

function overlap(one: Box, other: Box): boolean {
  const besideEachOther = one.right + GAP <= other.left || other.right + GAP <= one.left;
  return !besideEachOther && one.top < other.bottom && other.top < one.bottom;
}

/** Places that touch a point from above, from the sides and from below. */
function placesAround([x, y]: Point, labelWidth: number): Place[] {
  const above = y - LINE_HEIGHT / 2 - CLEARANCE - 1;
  const below = y + LINE_HEIGHT / 2 + CLEARANCE + 1;
  const lefts = [x - labelWidth / 2, x - labelWidth, x];
  return [
    ...lefts.map((left) => ({ x: left, y: above })),
    { x: x + GAP, y },
    { x: x - GAP - labelWidth, y },
    ...lefts.map((left) => ({ x: left, y: below })),
  ];
}

/** The last point that is drawn inside the plot. */
function endOf({ stretches }: Line, { width, height }: Plot): Point | undefined {
  const inside = stretches
    .flat()
    .filter(([x, y]) => x > -1 && x < width + 1 && y > -1 && y < height + 1);
  return greatest(inside, ([x]) => x);
}

/** How much a place is preferred to others that are equally clear, from 0 to 1. */
type Appeal = (place: Place) => number;

type FindPlace = (line: Line, points: Point[], appeal: Appeal) => Place | undefined;

function isInside({ left, right, top, bottom }: Box, { width, height }: Plot): boolean {
  return left >= 0 && right <= width && top >= -LINE_HEIGHT && bottom <= height;
}

const dotBox = ([x, y]: Point): Box => ({ left: x, right: x, top: y - DOT, bottom: y + DOT });

/** Finds room for labels among the lines, and remembers the room that each one takes. */
function createSearch(lines: readonly Line[], plot: Plot): FindPlace {
  const profiles = new Map(lines.map((line) => [line, profilesOf(line, plot)]));
  const { dots = [], grid = [] } = plot;
  const taken = dots.map(dotBox);

  return (line, points, appeal) => {
    const labelWidth = textWidth(line.label);
    const own = profiles.get(line) ?? [];
    const others = lines.flatMap((other) => (other === line ? [] : (profiles.get(other) ?? [])));

    /** Undefined where the label would cover something, or seem to belong to another line. */
    function meritOf(place: Place): number | undefined {
      const box = boxAt(place, labelWidth);
      if (!isInside(box, plot) || taken.some((other) => overlap(box, other))) return undefined;
      const toOwn = distance(box, own);
      if (toOwn < CLEARANCE) return undefined;
      const toOthers = distance(box, others);
      if (toOthers < toOwn + CLEARANCE) return undefined;
      const isOnGrid = grid.some((y) => y > box.top && y < box.bottom);
      return toOthers + 4 * appeal(place) - (isOnGrid ? 1 : 0);
    }

    const best = greatest(
      points.flatMap((point) => placesAround(point, labelWidth)),
      meritOf,
    );
    if (best) taken.push(boxAt(best, labelWidth));
    return best;
  };
}

function pointsAlong(line: Line, plot: Plot): Point[] {
  return profilesOf(line, plot).flatMap((profile) =>
    range(0, profile.length, STRIDE).flatMap((x): Point[] => {
      const covered = profile[x];
      return covered ? [[x, (covered.top + covered.bottom) / 2]] : [];
    }),
  );
}

/** Labels along the lines, as near their peaks as they can be. Undefined unless all find room. */
function placeAlong(lines: readonly Line[], plot: Plot): Map<Line, Place> | undefined {
  const findPlace = createSearch(lines, plot);
  const places = new Map<Line, Place>();
  for (const line of lines) {
    // A peak at the very start, such as that of infant deaths, says little about a line.
    const appeal = ({ x, y }: Place): number => (x < plot.width / 5 ? 0 : 1 - y / plot.height);
    const place = findPlace(line, pointsAlong(line, plot), appeal);
    if (!place) return undefined;
    places.set(line, place);
  }
  return places;
}

/** Labels in the right margin, each as near the height of its line's end as the others allow. */
function placeInMargin(ends: [Line, Point][], { width, height }: Plot): [Line, Place][] {
  const sorted = [...ends].sort(([, one], [, other]) => one[1] - other[1]);
  const heights = spread(
    sorted.map(([, [, y]]) => y),
    LINE_HEIGHT,
  );
  return sorted.map(([line], index) => {
    const lowest = height - (sorted.length - 1 - index) * LINE_HEIGHT;
    const y = Math.min(Math.max(heights[index], index * LINE_HEIGHT), lowest);
    return [line, { x: width + GAP + 1, y }];
  });
}

function areCrowded(ends: Point[]): boolean {
  const heights = ends.map(([, y]) => y);
  const span = Math.max(...heights) - Math.min(...heights);
  return ends.length > 1 && span < CROWDED * (ends.length - 1);
}

/**
 * A place for the label of each line that is drawn. It is at the line's end, unless the ends run
 * together or the label would lie across another line.
 */
export function placeLabels(lines: readonly Line[], plot: Plot): Map<Line, Place> {
  const ends = lines.flatMap((line): [Line, Point][] => {
    const end = endOf(line, plot);
    return end ? [[line, end]] : [];
  });
  const drawn = ends.map(([line]) => line);
  const areFew = drawn.length <= FEW_LINES;
  const along = areFew && areCrowded(ends.map(([, end]) => end)) && placeAlong(drawn, plot);
  if (along) return along;

  const early = ends.filter(([, [x]]) => x < plot.width * NEAR_EDGE);
  const findPlace = early.length > 0 ? createSearch(drawn, plot) : undefined;
  const places = new Map<Line, Place>();
  for (const [line, end] of early) {
    const nearEnd = ({ x, y }: Place): number =>
      1 - Math.hypot(x - end[0], y - end[1]) / plot.width;
    const place = findPlace?.(line, areFew ? [end, ...pointsAlong(line, plot)] : [end], nearEnd);
    if (place) places.set(line, place);
  }
  const rest = ends.filter(([line]) => !places.has(line));
  return new Map([...places, ...placeInMargin(rest, plot)]);
}
