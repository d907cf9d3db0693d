// Appendix A: life tables that join the young rates of one period to the old rates of another.
import { range } from "d3-array";
import {
  hmdLifeTable,
  lifeExpectancy,
  lifeTable,
  modalAge,
  skipCell,
  type Population,
} from "modal-age";

type Rates = readonly number[];

/** How much of the young period is left at an age: all of it at 35, and none at 75. */
const weightAt = (age: number) => (75 - age) / 40;

/** The rules by which a rate between ages 35 and 75 may pass from one period to the other. */
const rules = {
  ratio(young: Rates, old: Rates, age: number) {
    if (old[35] === 0)
      skipCell("Nobody died at age 35 in the middle period, so it gives no ratio.");
    return old[age] * (1 + (young[35] / old[35] - 1) * weightAt(age));
  },
  rates: (young: Rates, old: Rates, age: number) =>
    young[age] * weightAt(age) + old[age] * (1 - weightAt(age)),
  logarithms: (young: Rates, old: Rates, age: number) =>
    young[age] ** weightAt(age) * old[age] ** (1 - weightAt(age)),
};

/** A life table of women for each five-year period, with the middle period's rates from age 75. */
function blendedTables(population: Population, starts: number[], rule: keyof typeof rules) {
  const ratesFrom = (start: number) =>
    hmdLifeTable(population, { sex: "female", years: [start, start + 4] }).m;
  const old = ratesFrom(starts[1]);
  return starts.map((start) => {
    const young = ratesFrom(start);
    const m = old.map((rate, age) => {
      if (age <= 35) return young[age];
      return age >= 75 ? rate : rules[rule](young, old, age);
    });
    const lives = lifeTable({ ages: range(m.length), m, open: true }, { sex: "female" });
    return { period: `${start}-${String(start + 4).slice(2)}`, lives };
  });
}

/** The life expectancy of each blended table, and its whole age with most deaths. */
export function blendedMeasures(
  population: Population,
  starts: number[],
  rule: keyof typeof rules = "ratio",
): { period: string; e0: number; mode: number | null }[] {
  return blendedTables(population, starts, rule).map(({ period, lives }) => ({
    period,
    e0: lifeExpectancy(lives),
    mode: modalAge(lives, { method: "discrete" }).mode,
  }));
}

/** The death rates of each blended table, and its deaths relative to those at age 75. */
export function blendedCurves(
  population: Population,
  starts: number[],
): { period: string; age: number; rate: number | null; deaths: number }[] {
  return blendedTables(population, starts, "ratio").flatMap(({ period, lives }) =>
    range(101).map((age) => ({
      period,
      age,
      rate: lives.m[age] > 0 ? lives.m[age] : null,
      deaths: lives.d[age] / lives.d[75],
    })),
  );
}
