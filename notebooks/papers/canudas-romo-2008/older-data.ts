// Earlier downloads of the Human Mortality Database, for the trials of data revisions.
import { bisectRight, sum } from "d3-array";
import {
  hmdLifeTable,
  readAbridgedHmdRates,
  readHmd,
  readPopulations,
  type Counts,
  type LifeTable,
  type Population,
  type Rates,
  type RawData,
} from "modal-age";

/** The ratio of an earlier download's rate to today's, for the age group that holds an age. */
function revisionAt(age: number, earlier: Rates, today: LifeTable): number {
  const group = bisectRight(earlier.ages, age) - 1;
  const inGroup = (column: readonly number[]) =>
    sum(column.slice(earlier.ages[group], earlier.ages.at(group + 1)));
  return earlier.m[group] / (inGroup(today.d) / inGroup(today.L));
}

/**
 * Today's counts of 1900–2004, with the deaths of each five years of age and time scaled to the
 * abridged life tables of 2009. Within those cells the pattern stays today's.
 */
async function scaledTo2009(data: RawData, code: string): Promise<Population> {
  const today = await readHmd(data, code);
  const abridged = await readAbridgedHmdRates(data, code);
  const wholePeriods = abridged.periods.filter(({ year }) => year % 5 === 0);
  const periods = wholePeriods
    .filter(({ year }) => year >= 1900 && year <= 2000)
    .flatMap((earlier) => {
      const years = [earlier.year, earlier.year + 4] as const;
      const scaler = (sex: "female" | "male") => {
        const lives = hmdLifeTable(today, { sex, years });
        const ratios = lives.ages.map((age) => revisionAt(age, earlier[sex], lives));
        return (counts: Counts) => ({
          ...counts,
          deaths: counts.deaths.map((deaths, age) => deaths * ratios[age]),
        });
      };
      const female = scaler("female");
      const male = scaler("male");
      return today.periods
        .filter(({ year }) => year >= years[0] && year <= years[1])
        .map((period) => ({ ...period, female: female(period.female), male: male(period.male) }));
    });
  return { ...today, periods };
}

/** The earliest single ages that we have of each country, and the abridged rates where older. */
export async function earlierDownloads(data: RawData): Promise<Record<string, Population[]>> {
  return {
    "2009": await readPopulations(data, ["JPN", "SWE"], { source: "hmd-2009" }),
    "2017": [
      // This download has only the Dutch rates, so today's exposures serve as their weights.
      await readHmd(data, "NLD", { source: "hmd-2017", exposuresFrom: "hmd" }),
      await readHmd(data, "USA", { source: "hmd-2017" }),
    ],
    abridged: await Promise.all(["GBRTENW", "NLD", "USA"].map((code) => scaledTo2009(data, code))),
  };
}
