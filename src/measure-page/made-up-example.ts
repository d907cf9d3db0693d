import { range } from "d3-array";
import { siler } from "../demography/laws/siler.js";
import { simulateCounts } from "../demography/laws/simulate.js";

const AGES = [0, 1, ...range(5, 90, 5)];
const YEARS = range(1980, 2021, 10);
const FIRST_MODES = { female: 82, male: 76 };
const GAIN_A_YEAR = 0.16;

function ageLabel(index: number): string {
  const next = AGES.at(index + 1);
  if (next === undefined) return `${AGES[index]}+`;
  return next - AGES[index] === 1 ? String(AGES[index]) : `${AGES[index]}-${next - 1}`;
}

/** Deaths and population of an invented country, in five-year ages that end at 85+. */
export function madeUpExample(): string {
  const lines = Object.entries(FIRST_MODES).flatMap(([sex, firstMode]) =>
    YEARS.flatMap((year) => {
      const M = firstMode + GAIN_A_YEAR * (year - YEARS[0]);
      const law = siler({ a1: 0.008, b1: 1.2, c: 0.0003, M, b: 0.11 });
      const { deaths, exposures } = simulateCounts(law, {
        ages: AGES,
        population: 2e6,
        seed: year + firstMode,
      });
      return AGES.map((_, index) =>
        ["Utopia", year, sex, ageLabel(index), deaths[index], Math.round(exposures[index])].join(),
      );
    }),
  );
  return ["Country,Year,Sex,Age,Deaths,Population", ...lines, ""].join("\n");
}
