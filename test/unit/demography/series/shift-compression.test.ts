import { expect, test } from "vitest";
import { lexis } from "../../../../src/demography/laws/lexis.js";
import { gompertz, logistic, weibull } from "../../../../src/demography/laws/senescent.js";
import { siler } from "../../../../src/demography/laws/siler.js";
import { lifeExpectancy } from "../../../../src/demography/measures/survival.js";
import { shiftAndCompression } from "../../../../src/demography/series/shift-compression.js";
import { near, refusalOf } from "../../expectations.js";

const adult = { M: 85, b: 0.1 };

test("shift and compression have the known derivatives", () => {
  const small = shiftAndCompression(
    gompertz({ M: 84.995, b: 0.09995 }),
    gompertz({ M: 85.005, b: 0.10005 }),
  );
  expect([small.shift / 0.01, small.compression / 0.0001]).toEqual([
    near(0.9984, 3),
    near(56.17, 1),
  ]);
});

test.each([
  ["shift", () => [weibull({ M: 80, b: 8 }), weibull({ M: 85, b: 8 })]],
  ["other", () => [weibull({ M: 80, b: 8 }), weibull({ M: 80, b: 8, c: 0.001 })]],
  ["compression", () => [lexis({ M: 85, sigma: 12 }), lexis({ M: 85, sigma: 8 })]],
  ["other", () => [gompertz(adult), logistic({ ...adult, g: 0.5, c: 0.001 })]],
  ["other", () => [siler({ ...adult, a1: 0.1, b1: 2 }), siler({ ...adult, a1: 0.01, b1: 0.02 })]],
])("a change of one kind is all %s, at the age asked for (%#)", (part, makeLaws) => {
  const [before, after] = makeLaws();
  const total = lifeExpectancy(after, 65) - lifeExpectancy(before, 65);
  expect(shiftAndCompression(before, after, { age: 65 })).toEqual(
    near({ shift: 0, compression: 0, other: 0, total, [part]: total }),
  );
});

test("the way back has the same parts, with the other sign", () => {
  const laws = [gompertz({ M: 60, b: 0.05 }), gompertz({ M: 90, b: 0.13 })];
  expect(shiftAndCompression(laws[0], laws[1]).shift).toBeCloseTo(
    -shiftAndCompression(laws[1], laws[0]).shift,
    8,
  );
});

test("laws of two families, and a fit that failed, are refused", () => {
  const law = gompertz(adult);
  expect(refusalOf(() => shiftAndCompression(law, weibull(adult)))).toBe(
    "A gompertz law cannot be compared with a weibull law.",
  );
  expect(
    refusalOf(() =>
      shiftAndCompression({ ...law, converged: true }, { ...logistic(adult), converged: false }),
    ),
  ).toBe("The logistic fit did not converge, so it has no parameters to compare.");
});
