import { expect, test } from "vitest";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import {
  firstAgeOf,
  integrateSurvivors,
  isLaw,
} from "../../../../src/demography/measures/lifespans.js";
import { near, refusalOf } from "../../expectations.js";
import { even, openEnded, UNCLOSED, unclosed } from "./toy-tables.js";

const law = gompertz({ M: 85, b: 0.1 });
const yearsLeft = (source, age) => integrateSurvivors(source, age, (_, alive) => alive);

test("a law starts at birth, and a table at its first age", () => {
  expect([law, even()].map(firstAgeOf)).toEqual([0, 85]);
});

test.each([{ l: [1] }, { widths: [1] }, { deaths: [1] }, 85, "SWE", undefined])(
  "%j is neither a law nor a table",
  (source) => {
    expect(refusalOf(() => isLaw(source))).toBe(
      "This measure needs a life table or a law.\n  Build one with lifeTable(), hmdLifeTable() or fitLaw().",
    );
  },
);

test("an integral over a table starts inside an interval, and takes in the open one", () => {
  expect([yearsLeft(even(), 85.5), yearsLeft(openEnded(), 80), yearsLeft(openEnded(), 90)]).toEqual(
    near([1.25, 2.75, 4]),
  );
});

test("an integral over a law is exact, even where the hazard is huge", () => {
  // e · E₁(1), Gompertz's constant, over b.
  expect(yearsLeft(law, 85)).toBeCloseTo(5.963473623, 8);
  expect(yearsLeft(law, 220) * law.hazard(220)).toBeCloseTo(1, 4);
});

test.each([
  [() => yearsLeft(law, -1), "-1 is not an age."],
  [() => yearsLeft(law, Infinity), "Infinity is not an age."],
  [() => yearsLeft(even(), 88), "No one in the life table reaches age 88."],
  [() => yearsLeft(unclosed(), 80), UNCLOSED],
])("an integral that has no meaning is refused (%#)", (call, message) =>
  expect(refusalOf(call)).toBe(message),
);
