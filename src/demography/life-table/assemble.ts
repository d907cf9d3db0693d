import type { LifeTable } from "../demography-types.js";
import type { Intervals } from "./years-lived.js";

/** Follows a cohort through the intervals. It has a life expectancy only if the last q is 1. */
export function assemble(intervals: Intervals, modelledFrom: number | null): LifeTable {
  const { ages, widths, m, q, a, notes } = intervals;
  const l = q.slice();
  const d = q.slice();
  const L = q.slice();
  // Per person who enters the interval; an open one has no survivors to multiply by its width.
  const yearsIn = (i: number) => (q[i] === 1 ? a[i] : widths[i] * (1 - q[i]) + a[i] * q[i]);
  for (let i = 0, alive = 1; i < ages.length; alive *= 1 - q[i], i++) {
    l[i] = alive;
    d[i] = alive * q[i];
    L[i] = alive * yearsIn(i);
  }
  // Backwards from the last age, and not T/l, which is 0/0 once the survivors underflow.
  const e = q.at(-1) === 1 ? q.slice() : null;
  for (let i = ages.length - 1, ahead = 0; e && i >= 0; i--) {
    ahead = e[i] = yearsIn(i) + (1 - q[i]) * ahead;
  }
  return { ages, widths, m, q, a, l, d, L, e, modelledFrom, notes };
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
