import { expect, test } from "vitest";
import { gompertz, logistic, weibull } from "../../../../src/demography/laws/senescent.js";
import { near, refusalOf } from "../../expectations.js";

const a = 0.1 * Math.exp(-8);

test.each([
  ["gompertz", gompertz, { M: 80, b: 0.1, a, c: 0 }],
  ["logistic", logistic, { M: 80, b: 0.1, a, c: 0, g: 1 }],
  ["weibull", weibull, { M: 10, b: 3, a: 3e-4, c: 0 }],
])("the %s law has both forms, whichever was given", (name, make, parameters) => {
  const { M, b, a } = parameters;
  for (const law of [make({ M, b }), make({ a, b })]) {
    expect([law.name, law.parameters, law.mode]).toEqual([name, near(parameters, 12), near(M)]);
  }
  for (const level of [{}, { M, a }]) {
    expect(refusalOf(() => make({ ...level, b }))).toBe(
      "Give the level of mortality as either M or a.",
    );
  }
});

test("a constant and a ceiling show in a law's name", () => {
  const given = { M: 80, b: 0.1, c: 0.001 };
  const laws = [
    gompertz(given),
    weibull(given),
    logistic(given),
    logistic({ ...given, g: 2 }),
    logistic({ M: 80, b: 0.1, g: Infinity }),
  ];
  expect(laws.map(({ name }) => name)).toEqual([
    "gompertz-makeham",
    "weibull-makeham",
    "logistic-makeham",
    "logistic3-makeham",
    "logistic3",
  ]);
});

test("the logistic hazard levels off at g above its constant", () => {
  expect(logistic({ M: 80, b: 0.1, g: 0.7, c: 0.01 }).hazard(500)).toBeCloseTo(0.71, 12);
});

test.each([
  [gompertz, { M: 80, b: 0 }, "b must be above zero"],
  [gompertz, { M: NaN, b: 1 }, "M must be a finite number"],
  [gompertz, { a: 0, b: 1 }, "a must be above zero"],
  [gompertz, { M: 80, b: 1, c: -1 }, "c must be zero or more"],
  [logistic, { M: 80, b: 1, g: 0 }, "g must be above zero, or Infinity"],
  [weibull, { M: 0, b: 1 }, "M must be above zero"],
])("parameters out of range are refused (%#)", (make, parameters, message) => {
  expect(refusalOf(() => make(parameters))).toContain(message);
});
