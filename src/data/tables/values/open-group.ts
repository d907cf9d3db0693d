// Whether a last age that has no "+" stands for all later ages too.
import { sum } from "d3-array";
import type { LifeTableInput } from "../../../demography/life-table/input.js";
import { negligibleShare } from "../../../demography/life-table/schedule.js";
import type { AgeLabel } from "../../ages.js";

const YOUNGEST_OPEN_AGE = 65;

/** A last group such as `85-120` or `90-99` that is far wider than the one before it. */
export function isWideLast(ages: readonly AgeLabel[]): boolean {
  const { start, end = start } = ages[ages.length - 1];
  const before = start - (ages.at(-2)?.start ?? 0);
  return end >= 99 && end - start > Math.max(5, 1.5 * before);
}

/** The rate of the last group, were it closed and were it open, from the trend before it. */
function foreseenRates(
  ages: readonly number[],
  m: readonly number[],
): { closed: number; open: number } {
  const last = ages.length - 1;
  const width = ages[last] - ages[last - 1];
  const back = Math.min(last - 1, Math.max(2, Math.round(10 / width)));
  const found =
    Math.log(m[last - 1] / m[last - 1 - back]) / (ages[last - 1] - ages[last - 1 - back]);
  const slope = Math.min(0.15, Math.max(0.05, found || 0.1));
  const closed = m[last - 1] * Math.exp(slope * width);
  const atStart = closed * Math.exp((-slope * width) / 2);
  const STEP = 0.25;
  let years = 0;
  for (let t = STEP / 2; t < 60; t += STEP)
    years += STEP * Math.exp((-atStart / slope) * Math.expm1(slope * t));
  return { closed, open: 1 / years };
}

/** An open group holds more people than one more single age could. */
function holdsTooMany(exposures: readonly number[], m: readonly number[]): boolean {
  const last = exposures.length - 1;
  const surviving = Math.exp(-m[last - 1]);
  const ifClosed = exposures[last - 1] * surviving;
  const ifOpen = ifClosed / (1 - surviving);
  return (
    exposures[last] >
      Math.max(1.4 * ifClosed, Math.min(2 * ifClosed, Math.sqrt(ifClosed * ifOpen))) &&
    exposures[last] > 20
  );
}

/** For counts or rates whose last age is a bare number. */
export function seemsOpen({ ages, deaths, exposures, m: given }: LifeTableInput): boolean {
  const m = given ?? deaths?.map((count, row) => count / (exposures?.[row] ?? NaN));
  const last = ages.length - 1;
  if (!m || last < 3 || ages[last] < YOUNGEST_OPEN_AGE) return false;
  const width = ages[last] - ages[last - 1];
  // Where nobody is left, it makes no difference.
  if (
    Math.exp(
      -sum(m, (rate, row) => rate * ((ages.at(row + 1) ?? ages[last] + width) - ages[row])),
    ) < negligibleShare
  )
    return false;
  if (width === 1 && exposures) return holdsTooMany(exposures, m);
  const { closed, open } = foreseenRates(ages, m);
  const isNearerOpen = m[last] > Math.sqrt(closed * open);
  if (width === 1) return ages[last] % 5 === 0 && open > 1.25 * closed && isNearerOpen;
  // Tables in groups nearly always end in an open one, so only clear evidence closes them.
  return ages[last] >= 90 || m[last] > closed ** 0.75 * open ** 0.25;
}
