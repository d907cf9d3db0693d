import { describe, expect, test } from "vitest";
import {
  ageText,
  checkRange,
  choosePeak,
  nearlyEqual,
} from "../../../../src/demography/mode/peak.js";

/** The choice among peaks given as [age, height], on a curve that is otherwise at `floor`. */
function choose(peaks, range = {}, { floor = () => 0, firstAge = 0, lastAge = 110 } = {}) {
  const curve = {
    peaks: peaks.map(([age, height]) => ({ age, height })),
    firstAge,
    lastAge,
    heightAt: floor,
  };
  const { peak, caveats } = choosePeak(curve, range);
  return {
    age: peak?.age ?? null,
    flags: caveats.map(({ flag }) => flag),
    notes: caveats.map(({ note }) => note),
  };
}

test("numbers are nearly equal within a billionth of the larger", () => {
  expect([0.9e-6, 1.1e-6].map((gap) => nearlyEqual(1000, 1000 + gap))).toEqual([true, false]);
  expect(nearlyEqual(0, 0)).toBe(true);
});

test("an age is given to a tenth of a year", () => {
  expect([85, 85.26].map(ageText)).toEqual(["85", "85.3"]);
});

test("a range must hold an age", () => {
  for (const range of [{}, { from: 0, to: 0 }]) expect(() => checkRange(range)).not.toThrow();
  expect(() => checkRange({ from: -1 })).toThrow("no ages from -1 to Infinity to search");
  expect(() => checkRange({ from: 61, to: 60 })).toThrow("from 61 to 60");
});

describe("the chosen peak", () => {
  test("is the highest", () => {
    expect(
      choose([
        [60, 1],
        [70, 3],
        [80, 2],
      ]),
    ).toEqual({ age: 70, flags: [], notes: [] });
  });

  test("is the oldest of equals", () => {
    expect(
      choose([
        [60, 1],
        [80, 1 - 1e-12],
      ]),
    ).toEqual({
      age: 80,
      flags: ["tie"],
      notes: ["Deaths peak equally high at ages 60, 80; age 80 is taken."],
    });
  });

  test("has a rival in a peak at least 98% as high and over two years away", () => {
    expect(
      choose([
        [77.9, 98],
        [80, 100],
      ]),
    ).toMatchObject({
      flags: ["rival"],
      notes: ["Deaths also peak at age 77.9, nearly as high or higher."],
    });
    expect(
      choose([
        [77.9, 97.9],
        [80, 100],
      ]).flags,
    ).toEqual([]);
    expect(
      choose([
        [78, 99],
        [80, 100],
      ]).flags,
    ).toEqual([]);
  });

  test("is sought from age 50, and before only if deaths fall from there", () => {
    expect(
      choose([
        [30, 5],
        [50, 1],
      ]),
    ).toMatchObject({ age: 50, flags: ["rival"] });
    expect(
      choose([
        [30, 5],
        [49, 1],
      ]),
    ).toEqual({
      age: 30,
      flags: ["young"],
      notes: ["Deaths have no peak from age 50, so an earlier one is taken."],
    });
    expect(choose([[30, 5]], {}, { floor: (age) => age / 100 }).age).toBeNull();
    expect(
      choose(
        [
          [30, 5],
          [80, 1],
        ],
        { to: 79 },
      ).age,
    ).toBe(30);
    expect(
      choose(
        [
          [30, 5],
          [80, 1],
        ],
        { to: 80 },
      ).age,
    ).toBe(80);
    expect(choose([[30, 5]], { to: 40 }, { floor: (age) => 1 - age / 100 }).age).toBe(30);
  });

  test("is not called young when its range was asked for", () => {
    expect(choose([[30, 5]], { from: 30 })).toEqual({ age: 30, flags: [], notes: [] });
  });

  test("is never one of childhood, unless that is asked for", () => {
    expect(choose([[4.9, 1]]).notes).toEqual([
      "No interior mode. Deaths have no peak between ages 5 and 110.",
    ]);
    expect(choose([[5, 1]]).age).toBe(5);
    expect(choose([[4.9, 1]], { from: 0 }).age).toBe(4.9);
  });

  test("is flagged if an end of the range is as high, and refused if the old end is higher", () => {
    const withEnd = (height) =>
      choose([[80, 1]], {}, { floor: (age) => (age === 110 ? height : 0) });
    expect(withEnd(0.999).flags).toEqual([]);
    expect(withEnd(1 + 1e-12)).toEqual({
      age: 80,
      flags: ["edge"],
      notes: ["Deaths at age 110, an end of the range, are at least as many as at the mode."],
    });
    expect(withEnd(1 - 1e-12).flags).toEqual(["edge"]);
    expect(withEnd(1.001)).toMatchObject({ age: null, flags: ["no-interior-mode"] });
  });

  test("is absent where the range and the curve share no age", () => {
    expect(choose([[80, 1]], { to: 59 }, { firstAge: 60 }).notes).toEqual([
      "No interior mode. There are no deaths by age to search from age 60.",
    ]);
    expect(choose([[80, 1]], { from: 80, to: 80 }).age).toBe(80);
  });
});

test("a peak outside the range is neither the mode nor its rival", () => {
  const peaks = [
    [60, 5],
    [70, 1],
    [80, 5],
  ];
  expect(choose(peaks, { from: 65, to: 75 })).toEqual({ age: 70, flags: [], notes: [] });
});
