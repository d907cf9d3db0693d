import type { LifeTable } from "../demography-types.js";
import type { Intervals } from "./years-lived.js";

/** Follows a cohort through the intervals. It has a life expectancy only if the last q is 1. */
export function assemble(intervals: Intervals, modelledFrom: number | null): LifeTable {
  const { ages, widths, m, q, a, notes } = intervals;
  const l = q.slice();
  const d = q.slice();
  const L = q.slice();
  let alive = 1;
  for (let i = 0; i < ages.length; i++) {
    l[i] = alive;
    d[i] = alive * q[i];
    L[i] = alive * yearsIn(intervals, i);
    alive *= 1 - q[i];
  }
  const e = q.at(-1) === 1 ? expectancies(intervals) : null;
  return { ages, widths, m, q, a, l, d, L, e, modelledFrom, notes };
}

/** Per person who enters the interval. An open one has no survivors to multiply by its width. */
function yearsIn({ widths, q, a }: Intervals, i: number): number {
  return q[i] === 1 ? a[i] : widths[i] * (1 - q[i]) + a[i] * q[i];
}

/** e(x), backwards from the last age, and not as T/l, which is 0/0 once the survivors underflow. */
function expectancies(intervals: Intervals): number[] {
  const { q } = intervals;
  const e = q.slice();
  let ahead = 0;
  for (let i = q.length - 1; i >= 0; i--) {
    ahead = yearsIn(intervals, i) + (1 - q[i]) * ahead;
    e[i] = ahead;
  }
  return e;
}

/** Adds an open interval at `age`, in which people live `years` on average. */
export function withOpenInterval(intervals: Intervals, age: number, years: number): Intervals {
  const { ages, widths, m, q, a, notes } = intervals;
  return {
    ages: [...ages, age],
    widths: [...widths, Infinity],
    m: [...m, 1 / years],
    q: [...q, 1],
    a: [...a, years],
    notes,
  };
}
