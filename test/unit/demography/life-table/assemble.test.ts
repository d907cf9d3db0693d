import { expect, test } from "vitest";
import { assemble, withOpenInterval } from "../../../../src/demography/life-table/assemble.js";
import { near } from "../../expectations.js";

const closed = {
  ages: [0, 1],
  widths: [1, 4],
  m: [0.2, 0.2],
  q: [0.2, 0.5],
  a: [0.25, 1],
  notes: ["A note."],
};

test("a cohort is followed through the intervals, and has no e(x) while some are alive", () => {
  expect(assemble(closed, 3)).toEqual(
    near({ ...closed, l: [1, 0.8], d: [0.2, 0.4], L: [0.85, 2], e: null, modelledFrom: 3 }),
  );
});

test("an open interval takes all who are left, and gives every age its e(x)", () => {
  expect(assemble(withOpenInterval(closed, 5, 10), null)).toEqual(
    near({
      ages: [0, 1, 5],
      widths: [1, 4, Infinity],
      m: [0.2, 0.2, 0.1],
      q: [0.2, 0.5, 1],
      a: [0.25, 1, 10],
      l: [1, 0.8, 0.4],
      d: [0.2, 0.4, 0.4],
      L: [0.85, 2, 4],
      e: [6.85, 7.5, 10],
      modelledFrom: null,
      notes: ["A note."],
    }),
  );
});

test("e(x) stays a number at ages that no one reaches", () => {
  expect(assemble(withOpenInterval({ ...closed, q: [1, 0.5] }, 5, 10), null).e).toEqual([
    0.25, 7.5, 10,
  ]);
});
