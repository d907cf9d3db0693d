import { range } from "d3-array";
import { expect, test } from "vitest";
import {
  gompertz,
  InputError,
  linearTrend,
  movingAverage,
  records,
  shiftAndCompression,
  siler,
  twoPhaseTrend,
} from "../../../../src/index.js";

const xy = { x: "year", y: "value" } as const;
const series = (years, value) => years.map((year) => ({ year, value: value(year) }));

test("a moving average does not bridge a gap, or run off an end", () => {
  const averaged = movingAverage(
    series([1, 2, 3, 5, 6, 7], (year) => year ** 2),
    { ...xy, window: 3 },
  );
  expect(averaged.filter(({ value }) => value !== null)).toEqual([
    { year: 2, value: 14 / 3 },
    { year: 6, value: 110 / 3 },
  ]);
});

test("a tied record has all its holders, and a missing value does not compete", () => {
  const rows = [
    ["a", 5],
    ["b", 5],
    ["c", 4],
    ["d", null],
  ].map(([who, value]) => ({ year: 1, who, value }));
  expect(records(rows, { ...xy, holder: "who" })).toEqual([
    { x: 1, value: 5, holders: ["a", "b"], contenders: 3 },
  ]);
  expect(records([], { ...xy, holder: "who" })).toEqual([]);
});

test("a trend matches least squares by hand, and refuses NaN or a single point", () => {
  const { slope, intercept, rSquared } = linearTrend(
    series([0, 1, 2], (year) => [1, 3, 2][year]),
    xy,
  );
  expect([slope, intercept, rSquared]).toEqual(
    [0.5, 1.5, 0.25].map((value) => expect.closeTo(value, 12)),
  );
  expect(() =>
    linearTrend(
      series([0, 1, 2], (year) => (year ? year : NaN)),
      xy,
    ),
  ).toThrow(InputError);
  expect(() =>
    linearTrend(
      series([0], () => 1),
      xy,
    ),
  ).toThrow(InputError);
});

test("two phases find a bend between two years, and a jump", () => {
  const bent = twoPhaseTrend(
    series(range(1900, 2000), (year) => 0.05 * year + 0.1 * Math.max(0, year - 1950.5)),
    xy,
  );
  expect([bent.breakpoint, bent.before.slope, bent.after.slope]).toEqual(
    [1950.5, 0.05, 0.15].map((value) => expect.closeTo(value, 6)),
  );
  expect(
    twoPhaseTrend(
      series(range(20), (year) => (year < 12 ? year : 50 - year)),
      { ...xy, continuous: false },
    ).breakpoint,
  ).toBe(12);
});

test("shift and compression have the known derivatives, and all parts add up", () => {
  const small = shiftAndCompression(
    gompertz({ M: 84.995, b: 0.09995 }),
    gompertz({ M: 85.005, b: 0.10005 }),
  );
  expect([small.shift / 0.01, small.compression / 0.0001]).toEqual([
    expect.closeTo(0.9984, 3),
    expect.closeTo(56.17, 1),
  ]);
  const childhood = (a1) => siler({ M: 85, b: 0.1, a1, b1: 1 });
  const { total, ...parts } = shiftAndCompression(childhood(0.1), childhood(0.01));
  expect(parts).toEqual({ shift: 0, compression: 0, other: expect.closeTo(total, 9) });
});
