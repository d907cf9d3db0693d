import { expect, test } from "vitest";
import { optionChecker } from "../../src/options.js";
import { warningsOf } from "./warned.js";

const check = optionChecker("smooth", { method: true, from: true });

test("known options, and none at all, pass without a word", () => {
  for (const options of [{ method: "a", from: undefined }, {}, undefined, null]) {
    expect(warningsOf(() => check(options))).toEqual([]);
  }
});

test("each unknown option gets a warning with the nearest name", () => {
  expect(warningsOf(() => check({ methd: "a", from: 1, frm: 2 }))).toEqual([
    {
      problem: 'smooth has no option "methd", and ignores it.',
      hint: 'Did you mean "method"? It takes method, from.',
    },
    {
      problem: 'smooth has no option "frm", and ignores it.',
      hint: 'Did you mean "from"? It takes method, from.',
    },
  ]);
});

test("a name that every object inherits is no option", () => {
  expect(warningsOf(() => check({ constructor: 1 }))).toHaveLength(1);
});

test.each([
  [10, "a number"],
  ["female", "a string"],
  [[1950, 1960], "an array"],
])("%j in place of the options gets a warning", (options, kind) => {
  expect(warningsOf(() => check(options))).toEqual([
    {
      problem: `smooth takes its options as an object, and ignores ${kind}.`,
      hint: "It takes method, from.",
    },
  ]);
});

test("a loop is warned once, and a later run again", async () => {
  const loop = () => {
    for (let round = 0; round < 1000; round++) check({ mehtod: round });
  };
  expect(warningsOf(loop)).toHaveLength(1);
  await Promise.resolve();
  expect(warningsOf(loop)).toHaveLength(1);
});
