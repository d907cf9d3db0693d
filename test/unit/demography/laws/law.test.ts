import { describe, expect, test } from "vitest";
import { checkParameters, lawFrom } from "../../../../src/demography/laws/law.js";
import { near, refusalOf } from "../../expectations.js";

/** The hazard 2x, whose integral is x². */
const lawWithMode = (mode) =>
  lawFrom(
    "weibull",
    { b: 1 },
    { hazard: (x) => 2 * x, slope: () => 2, cumulative: (x) => x * x, findMode: () => mode },
  );

describe("a law", () => {
  test("derives survival, density and ageing rate from its curve", () => {
    const { survival, density, ageingRate, ...rest } = lawWithMode(2);
    expect([survival(2), density(2), ageingRate(2)]).toEqual(
      near([Math.exp(-4), 4 * Math.exp(-4), 0.5]),
    );
    expect(rest).toMatchObject({
      name: "weibull",
      parameters: { b: 1 },
      mode: 2,
      atMode: { hazard: 4, survival: survival(2), density: density(2) },
    });
  });

  test("has no deaths where the hazard overflows", () =>
    expect(lawWithMode(1).density(Infinity)).toBe(0));

  test("may have its mode at birth, but not before it", () => {
    expect(lawWithMode(0).mode).toBe(0);
    for (const mode of [-0.1, null])
      expect(lawWithMode(mode)).toMatchObject({ mode: null, atMode: null });
  });
});

describe("a parameter", () => {
  test.each([
    ["a finite number", [-1, 0], [Infinity, NaN, "1", undefined]],
    ["above zero", [1e-9], [0, Infinity]],
    ["above zero, or Infinity", [1e-9, Infinity], [0, NaN, "1"]],
    ["zero or more", [0], [-1e-9, Infinity]],
  ])("that must be %s may be %j, and no other of these", (range, good, bad) => {
    for (const b of good) checkParameters({ b }, { b: range });
    for (const b of bad) {
      expect(refusalOf(() => checkParameters({ b }, { b: range }))).toBe(
        `The parameter b must be ${range}, not ${b}.`,
      );
    }
  });

  test("that is optional may be absent, but not out of range", () => {
    checkParameters({}, { c: "zero or more" }, ["c"]);
    expect(refusalOf(() => checkParameters({ c: -1 }, { c: "zero or more" }, ["c"]))).toContain(
      "not -1",
    );
  });

  test("that is unknown is refused with the nearest name", () => {
    expect(
      refusalOf(() => checkParameters({ sigm: 1 }, { M: "above zero", sigma: "above zero" })),
    ).toBe('This law has no parameter "sigm".\n  Did you mean "sigma"?');
  });
});
