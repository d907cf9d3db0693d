import { expect, test } from "vitest";
import { lawNames } from "../../../../src/demography/laws/law.js";
import { models } from "../../../../src/demography/laws/models.js";
import { near } from "../../expectations.js";

const point = { M: 80, b: 0.1, sigma: 8, c: 0.001, damping: 2, a1: 0.1, lingering: 0.4 };

test.each(lawNames)(
  "the curve that is fitted for %s is that of the law that is reported",
  (name) => {
    const { curve, law } = models[name];
    expect([1, 90].map(curve(point).hazard)).toEqual(near([1, 90].map(law(point).hazard), 13));
  },
);

test("each law has its number of parameters, and its first age", () => {
  expect(
    lawNames.map((name) => `${name} ${models[name].free.length} ${models[name].firstAge}`),
  ).toEqual([
    "gompertz 2 60",
    "gompertz-makeham 3 30",
    "logistic 2 60",
    "logistic-makeham 3 30",
    "logistic3 3 60",
    "logistic3-makeham 4 30",
    "weibull 2 60",
    "weibull-makeham 3 30",
    "siler 5 0",
    "lexis 2 70",
  ]);
});

test("childhood fades at 1 / (lingering + 0.1), and so at 10 at most", () => {
  expect(
    [0.4, 0].map((lingering) => models.siler.law({ ...point, lingering }).parameters.b1),
  ).toEqual([2, 10]);
});
