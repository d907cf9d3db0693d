import { expect, test } from "vitest";
import { gompertz } from "../../../../src/demography/laws/senescent.js";
import {
  sdAboveMode,
  sdAroundMode,
  yearsBeforeMode,
} from "../../../../src/demography/measures/about-mode.js";
import { near, refusalOf } from "../../expectations.js";
import { even, openEnded, UNCLOSED, unclosed } from "./toy-tables.js";

test("the shortcut to SD(M+) is 1.233 × e(M) (Thatcher et al. 2010)", () => {
  expect(sdAboveMode(even(), 85, { method: "shortcut" })).toBeCloseTo(1.8495, 12);
});

test.each([
  ["spread", 2.5 ** 2 / 3],
  ["midpoint", (0.5 * 0.25 ** 2 + 1 + 4) / 2.5],
  ["start", (0.25 + 2.25) / 2.5],
])("with deaths at their %s, SD(M+) counts only those beyond the mode", (deathsAt, meanSquare) => {
  expect(sdAboveMode(even(), 85.5, { deathsAt })).toBeCloseTo(Math.sqrt(meanSquare), 12);
});

test("SDM counts deaths on both sides, from the first age or another", () => {
  expect([sdAroundMode(even(), 87), sdAroundMode(even(), 87, { from: 86 })]).toEqual(
    near([1, Math.sqrt(1 / 3)]),
  );
});

test("the midpoint of an open interval is its mean age at death", () => {
  expect(sdAroundMode(openEnded(), 80, { deathsAt: "midpoint" })).toBeCloseTo(
    Math.sqrt((0.25 + 25) / 2),
    12,
  );
});

test("the years before the mode may be counted from the last whole age with more alive", () => {
  expect(yearsBeforeMode(even(), 87, { share: 0.75 })).toBeCloseTo(1.25, 12);
  expect(yearsBeforeMode(even(), 87, { share: 0.75, wholeAge: true })).toBe(2);
  expect(yearsBeforeMode(openEnded(), 83, { share: 0.5, wholeAge: true })).toBe(3);
});

test.each([
  [() => sdAroundMode(even(), null), "null is not a modal age."],
  [() => yearsBeforeMode(even(), null, { share: 0.9 }), "null is not a modal age."],
  [() => yearsBeforeMode(even(), 87, { share: 0 }), "0 is not a share between 0 and 1."],
  [() => yearsBeforeMode(even(), 87, { share: 1 }), "1 is not a share between 0 and 1."],
  [() => sdAboveMode(even(), 86, { method: "rms" }), "The method must be one of"],
  [() => sdAboveMode(even(), 86, { deathsAt: "end" }), "The place of deaths must be one of"],
  [() => sdAboveMode(unclosed(), 80, { deathsAt: "start" }), UNCLOSED],
  [
    () => sdAboveMode(gompertz({ M: 85, b: 0.1 }), 85, { deathsAt: "start" }),
    "A law has no intervals at whose start to put deaths.\n  Make a life table of it with lawLifeTable().",
  ],
])("bad input is refused (%#)", (call, message) => expect(refusalOf(call)).toContain(message));
