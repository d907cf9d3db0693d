import { expect, test } from "vitest";
import { twoAgeLogistic } from "../../../../src/demography/laws/two-age.js";
import { lifeTable } from "../../../../src/demography/life-table/life-table.js";
import { near, refusalOf } from "../../expectations.js";

const counts = (young, old, exposure = 1) => ({
  ages: [70, 71, 90, 95],
  deaths: [young, 1, old, 1],
  exposures: [exposure, 1, 1, 1],
  open: true,
});
const hazardsOf = (law) => [70.5, 92.5].map(law.hazard);

test("the law passes through the central rates, at the middle of their intervals", () => {
  const law = twoAgeLogistic(counts(0.02, 0.2), { rate: "central" });
  expect([law.name, law.parameters.b, ...hazardsOf(law)]).toEqual([
    "logistic",
    ...near([Math.log(49 / 4) / 22, 0.02, 0.2]),
  ]);
});

test("by default it passes through −ln(1 − q) a year, with a table's own q", () => {
  expect(hazardsOf(twoAgeLogistic(counts(0.02, 0.2)))).toEqual(
    near([Math.log(1.01 / 0.99), Math.log(3) / 5]),
  );
  const table = lifeTable({ ages: [70, 71, 90, 95], q: [0.02, 0.5, 0.6, 1], open: true });
  expect(hazardsOf(twoAgeLogistic(table))).toEqual(near([-Math.log(0.98), -Math.log(0.4) / 5]));
});

test.each([
  ["no exposure", counts(0, 0.2, 0), [70, 90]],
  ["an open interval", counts(0.02, 0.2), [70, 95]],
  ["no deaths", counts(0, 0.2), [70, 90]],
  ["a rate of 1", counts(0.02, 1), [70, 90]],
  ["equal rates", counts(0.2, 0.2), [70, 90]],
  ["falling rates", counts(0.2, 0.1), [70, 90]],
])("with %s there is no law", (_, source, ages) => {
  expect(twoAgeLogistic(source, { ages, rate: "central" })).toBeNull();
});

test.each([
  [{ ages: [70, 70] }, "The two ages are both 70."],
  [{ ages: [70, 80] }, "No interval starts at age 80."],
  [{ rate: "m" }, "The rate must be one of hazard, central"],
])("%j is refused", (options, message) => {
  expect(refusalOf(() => twoAgeLogistic(counts(0.02, 0.2), options))).toContain(message);
});
