import { extent, greatest, groups } from "d3-array";

/** The pixels that a label needs above and below its neighbours. */
const LINE_HEIGHT = 14;

export interface LinePoint {
  series: string;
  x: number;
  y: number;
}

/** Moves ascending positions apart, as little as it can, by merging runs that overlap. */
export function spread(positions: readonly number[], gap: number): number[] {
  const runs: { start: number; count: number }[] = [];
  for (const position of positions) {
    let run = { start: position, count: 1 };
    for (let last = runs.at(-1); last && last.start + last.count * gap > run.start;) {
      const count = last.count + run.count;
      const start = (last.start * last.count + (run.start - last.count * gap) * run.count) / count;
      run = { start, count };
      runs.pop();
      last = runs.at(-1);
    }
    runs.push(run);
  }
  return runs.flatMap(({ start, count }) =>
    Array.from({ length: count }, (_, index) => start + index * gap),
  );
}

/** The last point of each series, with the pixels by which its label moves clear of the others. */
export function lineEnds(
  points: readonly LinePoint[],
  { height, log, domain }: { height: number; log: boolean; domain?: readonly number[] },
): (LinePoint & { dy: number })[] {
  const scale = log ? Math.log : (y: number): number => y;
  const [low = 0, high = 0] = extent(domain ?? points.map(({ y }) => y), scale);
  // The axis is rounded outwards, so the data fill somewhat less than its height.
  const pixel = (y: number): number => (0.9 * height * (high - scale(y))) / (high - low || 1);
  const ends = groups(points, ({ series }) => series)
    .flatMap(([, line]) => greatest(line, ({ x }) => x) ?? [])
    .sort((a, b) => b.y - a.y);
  const placed = spread(
    ends.map(({ y }) => pixel(y)),
    LINE_HEIGHT,
  );
  return ends.map((end, index) => ({ ...end, dy: Math.round(placed[index] - pixel(end.y)) }));
}
