import { expect, test } from "vitest";
import { gompertz, lifeTable, simulateCounts } from "../../../../src/demography/index.js";
import { modalAge, modeMethods, readsTable } from "../../../../src/demography/mode/modal-age.js";
import { warningsOf } from "../../warned.js";

const exact = () => simulateCounts(gompertz({ M: 85.3, b: 0.1 }), { noise: false });

test.each(["kannisto", "pspline", "auto", "gompertz"])("%s finds the mode of a law", (method) => {
  const found = modalAge(exact(), { method });
  expect(found.mode).toBeCloseTo(85.3, 1);
  expect(found).toMatchObject({ method, flags: [] });
  expect(Object.keys(found)).toEqual(["mode", "height", "method", "flags", "notes"]);
});

test("the default is Kannisto's method, which with the discrete one reads a life table", () => {
  expect(modalAge(exact()).method).toBe("kannisto");
  expect(modeMethods.filter(readsTable)).toEqual(["discrete", "kannisto"]);
});

test.each(["pspline", "gompertz"])("%s takes the origin of ages", (method) => {
  expect(modalAge(exact(), { method, ageOrigin: "start" }).mode).toBeCloseTo(84.8, 1);
});

test("auto refuses any origin but the midpoint", () => {
  const run = (ageOrigin) => () => modalAge(exact(), { method: "auto", ageOrigin });
  expect(run("midpoint")).not.toThrow();
  expect(run("start")).toThrow('"auto" cannot enter rates at the "start" of their ages.');
  expect(run("start")).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("leave out") }),
  );
});

test("the options of smoothing and of a law's fit reach them", () => {
  const smoothing = { lambda: 7, firstAge: 50, lastAge: 99 };
  expect(modalAge(exact(), { method: "pspline", smoothing }).notes).toEqual([
    "Ages 50 to 99 are smoothed, with λ = 7.",
  ]);
  expect(modalAge(exact(), { method: "gompertz", fit: { from: 70, to: 90 } }).notes).toEqual([
    "The gompertz law is fitted to ages 70 to 90.",
  ]);
});

test("an interval adds its limits, and no note unless it has one", () => {
  const plain = modalAge(exact(), { method: "gompertz" });
  const found = modalAge(exact(), { method: "gompertz", interval: true });
  expect(found.notes).toEqual(plain.notes);
  expect(found.high - found.low).toBeCloseTo(2 * 1.96 * found.standardError, 3);
});

test("what needs counts says so to a life table", () => {
  const run = () => modalAge(lifeTable(exact()), { method: "pspline" });
  expect(run).toThrow("A P-spline needs deaths and exposures, which a life table does not hold.");
  expect(run).toThrow(expect.objectContaining({ hint: expect.stringContaining("countsOf") }));
});

test("an unknown method or an empty range is refused", () => {
  expect(() => modalAge(exact(), { method: "aut" })).toThrow("The method must be one of");
  expect(() => modalAge(exact(), { method: "auto", from: 9, to: 8 })).toThrow("from 9 to 8");
});

test.each([
  [{ methd: "auto" }, 'modalAge has no option "methd"'],
  [{ smoothing: { lamda: 1 } }, `modalAge's smoothing has no option "lamda"`],
  [{ fit: { form: 1 } }, `modalAge's fit has no option "form"`],
  [{ method: "pspline", interval: { levl: 0.9 } }, 'An interval has no option "levl"'],
])("the unknown option in %j gets a warning", (options, problem) => {
  expect(warningsOf(() => modalAge(exact(), options))).toMatchObject([
    { problem: `${problem}, and ignores it.` },
  ]);
});

test("every option that it has passes without a warning", () => {
  const options = {
    method: "pspline",
    from: 60,
    to: 100,
    ageOrigin: "midpoint",
    smoothing: { lambda: 1, firstAge: 50, lastAge: 99, weights: undefined, overdispersion: false },
    fit: { from: 60, to: 90, method: undefined },
    interval: { level: 0.9, method: "delta", replicates: 40, seed: 1, counts: undefined },
  };
  expect(warningsOf(() => modalAge(exact(), options))).toEqual([]);
  expect(warningsOf(() => modalAge(exact(), { method: "auto", interval: true }))).toEqual([]);
});
