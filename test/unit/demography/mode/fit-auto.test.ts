import { expect, test } from "vitest";
import {
  gompertz,
  lifeTable,
  sdAboveMode,
  simulateCounts,
} from "../../../../src/demography/index.js";
import { fitAuto } from "../../../../src/demography/mode/fit-auto.js";
import { modalAge } from "../../../../src/demography/mode/modal-age.js";
import { warningsOf } from "../../warned.js";
import { fivesTo } from "../auto/made-up.js";

const law = gompertz({ M: 83, b: 0.11, c: 0.0003 });
const grouped = () => simulateCounts(law, { ages: fivesTo(85), noise: false });

test("the curve, the height and SD(M+) all belong to the mode", () => {
  const { curve, sdAboveMode: spread, ...result } = fitAuto(grouped());
  expect(result).toEqual(modalAge(grouped(), { method: "auto" }));
  expect(result.method).toBe("auto");
  expect(curve.hazard(result.mode)).toBeCloseTo(curve.ageingRate(result.mode), 9);
  expect(curve.density(result.mode)).toBe(result.height);
  expect(Math.abs(spread - sdAboveMode(law, law.mode))).toBeLessThan(0.2);
  expect(result).not.toHaveProperty("low");
});

test("the interval holds the true mode, and widens with its level", () => {
  const usual = fitAuto(grouped(), { interval: true });
  const wide = fitAuto(grouped(), { interval: { level: 0.99 } });
  expect(usual.low).toBeLessThan(law.mode);
  expect(usual.high).toBeGreaterThan(law.mode);
  expect(usual.high - usual.low).toBeCloseTo(2 * 1.96 * usual.standardError, 3);
  expect((wide.high - wide.low) / (usual.high - usual.low)).toBeCloseTo(2.576 / 1.96, 1);
});

test("only the interval of a table without counts says that chance is left out", () => {
  const lastNote = (...settings) => fitAuto(...settings).notes.at(-1);
  expect(lastNote(lifeTable(grouped()), { interval: true })).toContain(
    "Chance in the deaths is not included.",
  );
  expect(lastNote(lifeTable(grouped()))).not.toContain("Chance");
  expect(lastNote(grouped(), { interval: true })).not.toContain("Chance");
});

test("counts that are given for the interval take the table's place", () => {
  const found = fitAuto(lifeTable(grouped()), { interval: { counts: grouped() } });
  expect(found.low).toBe(fitAuto(grouped(), { interval: true }).low);
});

test("one column of a life table is taken for that table, and counts are closed by default", () => {
  const { ages, m } = lifeTable(grouped());
  expect(fitAuto({ ages, m, open: true }).mode).toBeCloseTo(fitAuto(lifeTable(grouped())).mode, 9);
  expect(fitAuto({ ...grouped(), open: undefined }).notes.at(-1)).toContain("from age 30 to 90,");
  expect(() => fitAuto({ ages, deaths: m })).toThrow("both deaths and exposures");
});

test("without a mode there are no limits and no spread, and without a fit no curve", () => {
  const none = { mode: null, low: null, high: null, standardError: null, sdAboveMode: null };
  expect(fitAuto(grouped(), { to: 70, interval: true })).toMatchObject(none);
  const empty = { ...grouped(), deaths: grouped().deaths.map(() => 0) };
  expect(fitAuto(empty, { interval: true })).toMatchObject({ ...none, curve: null });
});

test("a bootstrap and an empty range are refused", () => {
  const bootstrap = () => fitAuto(grouped(), { interval: { method: "bootstrap" } });
  expect(bootstrap).toThrow('The method "auto" has no bootstrap.');
  expect(bootstrap).toThrow(
    expect.objectContaining({ hint: expect.stringContaining("Its own interval") }),
  );
  expect(() => fitAuto(grouped(), { from: 9, to: 8 })).toThrow("from 9 to 8");
});

test("an unknown option gets a warning", () => {
  expect(warningsOf(() => fitAuto(grouped(), { intervall: true }))).toMatchObject([
    { problem: 'fitAuto has no option "intervall", and ignores it.' },
  ]);
});
