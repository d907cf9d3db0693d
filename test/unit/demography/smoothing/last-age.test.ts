import { range } from "d3-array";
import { expect, test } from "vitest";
import { lastSmoothedAge } from "../../../../src/demography/smoothing/last-age.js";

/** The last age smoothed of counts from birth to 105+, with exposure up to 103 and these deaths. */
function lastAgeWith(deathsAt, changes = {}) {
  const ages = range(106);
  const exposures = ages.map((age) => (age <= 103 ? 1 : 0));
  return lastSmoothedAge({ ages, deaths: ages.map(deathsAt), exposures, open: true, ...changes });
}

/** Deaths peak at 80, stay just above ten up to an age, and are ten beyond it. */
const plentyUpTo = (last) => (age) => (age === 80 ? 50 : age > 80 && age <= last ? 10.1 : 10);

test("smoothing stops before the first age above the peak with ten deaths or fewer (Horiuchi et al. 2013)", () => {
  expect(lastAgeWith((age) => (age === 100 ? 20 : plentyUpTo(97)(age)))).toBe(97);
});

test("the peak is looked for from age 10", () => {
  const withSpike = (at) => lastAgeWith((age) => (age === at ? 1e3 : plentyUpTo(97)(age)));
  expect([withSpike(9), withSpike(10)]).toEqual([97, 103]);
});

test("where that would stop below 90, the last age with exposure is taken", () => {
  expect([90, 89].map((last) => lastAgeWith(plentyUpTo(last)))).toEqual([90, 103]);
});

test("so it is where no age has more than ten deaths", () => {
  expect([10, 11].map((most) => lastAgeWith((age) => (age === 95 ? most : 1)))).toEqual([103, 95]);
  expect(lastAgeWith(() => 0, { exposures: range(106).map(() => 0) })).toBe(0);
});

test("an open interval is never smoothed, and a closed last one is", () => {
  expect([true, false].map((open) => lastAgeWith(plentyUpTo(200), { open }))).toEqual([104, 105]);
  expect(lastAgeWith(() => 1, { exposures: range(106).map(() => 1) })).toBe(104);
});
