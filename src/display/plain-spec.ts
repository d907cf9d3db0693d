import type { ChartSpec } from "./spec.js";

const MINUTE = 60_000;
const DAY = 86_400_000;

/** What the clock on the wall showed, as if it had been in UTC. */
const wallClock = (date: Date): number => date.getTime() - date.getTimezoneOffset() * MINUTE;

const isLocalMidnight = (date: Date): boolean =>
  date.getHours() + date.getMinutes() + date.getSeconds() + date.getMilliseconds() === 0;

function toJson(chart: ChartSpec, writeDate: (date: Date) => string): string {
  return JSON.stringify(chart, function (this: Record<string, unknown>, key, value: unknown) {
    const original = this[key];
    if (original instanceof Date && value !== null) return writeDate(original);
    return ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value;
  });
}

/**
 * A copy of a specification as plain JSON, so that later changes to its rows do not reach it. If
 * all its dates were made as `new Date(2000, 0, 1)` is, they are calendar days and keep their day.
 */
export function plainSpec(chart: ChartSpec): ChartSpec {
  const dates: Date[] = [];
  const text = toJson(chart, (date) => {
    dates.push(date);
    return date.toISOString();
  });
  if (dates.length === 0 || !dates.every(isLocalMidnight)) return JSON.parse(text) as ChartSpec;
  // Offsets before standard time have odd seconds, which the rounding takes off.
  const asDay = (date: Date): string =>
    new Date(Math.round(wallClock(date) / DAY) * DAY).toISOString();
  return JSON.parse(toJson(chart, asDay)) as ChartSpec;
}
