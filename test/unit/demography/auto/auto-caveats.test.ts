import { describe, expect, test } from "vitest";
import {
  fitCaveats,
  groupingCaveats,
  priorCaveats,
} from "../../../../src/demography/auto/auto-caveats.js";
import { riseBetween } from "../../../../src/demography/auto/basis.js";
import { fitAt } from "./made-up.js";

const groupsAt = (ages, lastWidth) =>
  ages.map((age, i) => ({ age, width: i + 1 < ages.length ? ages[i + 1] - age : lastWidth }));
const notesOf = (caveats) => caveats.map(({ note }) => note);

describe("the grouping", () => {
  const open = groupsAt([79, 80, 85], Infinity);

  test("is flagged by the width of the group that holds the mode", () => {
    expect(groupingCaveats(79.9, open)).toEqual([]);
    expect(groupingCaveats(80, open)).toMatchObject([{ flag: "grouped" }]);
    expect(groupingCaveats(84.9, open)).toMatchObject([{ flag: "grouped" }]);
  });

  test("flags a mode inside the open group", () => {
    expect(groupingCaveats(85, open)).toEqual([
      {
        flag: "open-group",
        note: expect.stringContaining("The mode, 85, lies inside the open group 85+,"),
      },
    ]);
  });

  test("flags a mode beyond the last closed group", () => {
    const closed = groupsAt([83, 84], 1);
    expect(groupingCaveats(84.9, closed)).toEqual([]);
    expect(groupingCaveats(86.04, closed)).toEqual([
      {
        flag: "modelled",
        note: "The mode, 86, lies beyond age 85, where the rates end, so it is extrapolated.",
      },
    ]);
  });
});

describe("a mode rests mainly on the prior", () => {
  const withError = (error) => fitAt(null, error / Math.hypot(...riseBetween(75, 95)));

  test("if the data alone know the rise over twenty years less well than 0.3", () => {
    const groups = groupsAt([70, 75], Infinity);
    expect(priorCaveats(85, groups, withError(0.299))).toEqual([]);
    expect(priorCaveats(85, groups, withError(0.301))).toEqual([
      { flag: "mostly-prior", note: expect.stringContaining("the data say less about the rise") },
    ]);
  });

  test("if ages are told apart only before 75", () => {
    expect(priorCaveats(85, groupsAt([70, 74], Infinity), withError(0.01))).toEqual([
      { flag: "mostly-prior", note: expect.stringContaining("only up to 74.") },
    ]);
  });
});

describe("a poor fit", () => {
  function caveatsFor({
    deaths = [100],
    scatter = 0,
    dispersion = 1,
    share = 0,
    expected = 100,
    hasCounts = true,
  }) {
    const unaided = {};
    const best = { expansion: { expected: deaths.map(() => expected) } };
    const posterior = { best, fits: [unaided, best], shares: [share, 1 - share] };
    const groups = deaths.map((count, i) => ({ age: 80 + i, deaths: count }));
    return fitCaveats(groups, { posterior, unaided, scatter, dispersion }, hasCounts);
  }

  test("is scatter above a tenth", () => {
    expect(caveatsFor({ scatter: 0.1 })).toEqual([]);
    expect(caveatsFor({ scatter: 0.11 })).toEqual([
      {
        flag: "poor-fit",
        note: "The rates stray from the curve by 11% more than chance explains. Ages may be misreported.",
      },
    ]);
    expect(notesOf(caveatsFor({ scatter: 0.11, hasCounts: false }))[0]).toContain(
      "The population may be small",
    );
  });

  test("is an age that is off by over a factor of two and by over six standard errors", () => {
    expect(notesOf(caveatsFor({ deaths: [200, 201, 49, 48] }))).toEqual([
      "Deaths at ages 81, 83 are over twice or under half those of the curve.",
    ]);
    expect(notesOf(caveatsFor({ deaths: [256, 257], dispersion: 4 }))).toEqual([
      "Deaths at age 81 are over twice or under half those of the curve.",
    ]);
  });

  test("is a curve that no known family has a hundredth of the odds of", () => {
    expect(caveatsFor({ share: 0.99 })).toEqual([]);
    expect(notesOf(caveatsFor({ share: 0.991 }))[0]).toContain(
      "unlike those of any population or law",
    );
  });
});
