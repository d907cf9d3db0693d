import { optionChecker } from "../../options.js";
import { checkChoice, protocols, sexes } from "../choice.js";
import { assemble } from "../life-table/assemble.js";
import { infantRuleNames, infantYearsLived } from "../life-table/infant.js";
import { checkColumn, widthsOf } from "../life-table/input.js";
import { lifeTable } from "../life-table/life-table.js";
import { probabilityOf } from "../life-table/years-lived.js";
import type { Counts, LifeTable, Period, Population, Protocol, Sex } from "../demography-types.js";
import { firstModelledAge, firstOldAge, fitFemaleShare, fitOldAge } from "./old-age.js";
import { countsOf, periodOf, type CountsOptions } from "./select-years.js";

/** Options of `hmdLifeTable`. */
export interface HmdLifeTableOptions extends CountsOptions {
  /** The version of the protocol. Default: the population's own, or `"v6"` for a bare period. */
  readonly protocol?: Protocol;
}

const checkOptions = optionChecker<HmdLifeTableOptions>("hmdLifeTable", {
  sex: true,
  years: true,
  allowGaps: true,
  protocol: true,
});

/**
 * A period life table by the Human Mortality Database's Methods Protocol.
 *
 * Rates are deaths over exposure up to an age between 80 and 95, given in `modelledFrom`. From there
 * on deaths are few, and rates come from a logistic curve fitted to each sex at ages 80 and over.
 * Counts that the protocol does not cover, such as age groups, get `lifeTable` and a note.
 *
 * @example
 * ```ts
 * const ages = Array.from({ length: 111 }, (_, age) => age);
 * const deaths = ages.map((age) => 1000 / (1 + 10 * Math.exp(0.1 * (85 - age - 0.5))));
 * const counts = { ages, deaths, exposures: ages.map(() => 1000), open: true };
 * const period = { label: "2000", year: 2000, female: counts, male: counts };
 * hmdLifeTable(period, { sex: "female" }).modelledFrom; // => 80
 * ```
 */
export function hmdLifeTable(source: Population | Period, options: HmdLifeTableOptions): LifeTable {
  checkOptions(options);
  const { sex, protocol = "protocol" in source ? source.protocol : "v6" } = options;
  checkChoice("sex", sex, sexes);
  checkChoice("protocol", protocol, protocols);
  const period = periodOf(source, options);
  const counts = countsOf(period, { sex });
  checkColumn("deaths", counts.deaths, counts.ages);
  checkColumn("exposures", counts.exposures, counts.ages);

  const obstacle = obstacleTo(period, sex, counts);
  if (obstacle) {
    const table = lifeTable(counts, { sex, protocol });
    return { ...table, notes: [`Old-age rates are not smoothed: ${obstacle}.`, ...table.notes] };
  }
  return protocolTable(period, counts, sex, protocol);
}

/** The life table of counts that the protocol covers. */
function protocolTable(period: Period, counts: Counts, sex: Sex, protocol: Protocol): LifeTable {
  const { ages, deaths, exposures } = counts;
  const modelledFrom = firstModelledAge(period);
  const fitted = sex === "total" ? fitBothSexes(period) : fitOldAge(counts);
  const m = ages.map((age) => (age < modelledFrom ? deaths[age] / exposures[age] : fitted(age)));
  const last = ages.length - 1;
  const a = m.map(() => 0.5);
  a[0] = infantYears(period, sex, protocol);
  a[last] = 1 / m[last];
  const notes = [
    `a(0) follows the ${infantRuleNames[protocol]} rule of HMD's protocol ${protocol}.`,
    `From age ${modelledFrom}, rates come from a logistic curve fitted to ages ${firstOldAge} and over.`,
  ];
  // One death in a sliver of exposure can give a rate that needs the general rules.
  if (m.some((rate) => rate > 2)) {
    const table = lifeTable({ ages, open: true, deaths: m, exposures: m.map(() => 1), a });
    return { ...table, modelledFrom, notes: [...notes, ...table.notes] };
  }
  const q = m.map((rate, age) => (age === last ? 1 : probabilityOf(rate, a[age], 1)));
  return assemble({ ages, widths: widthsOf(ages, true), m, q, a, notes }, modelledFrom);
}

/** Why the protocol cannot be applied, if it cannot. */
function obstacleTo(period: Period, sex: Sex, counts: Counts): string | null {
  const isHmdShaped = ({ ages, open }: Counts) =>
    open && ages.length > 110 && ages.every((age, i) => age === i);
  if (!isHmdShaped(period.female) || !isHmdShaped(period.male)) {
    return "HMD's protocol needs single ages from 0 to 110+";
  }
  const gap = counts.exposures.indexOf(0);
  if (gap >= 0 && gap < firstModelledAge(period)) return `age ${gap} has no exposure`;
  const canFit = ({ deaths, exposures }: Counts) =>
    deaths.some((count, age) => age >= firstOldAge && count > 0 && exposures[age] > 0);
  const needed = sex === "total" ? [period.female, period.male] : [counts];
  return needed.every(canFit) ? null : `there are no deaths to fit above age ${firstOldAge}`;
}

function fitBothSexes(period: Period): (age: number) => number {
  const female = fitOldAge(period.female);
  const male = fitOldAge(period.male);
  const femaleShare = fitFemaleShare(period);
  return (age) => {
    const share = femaleShare(age);
    return share * female(age) + (1 - share) * male(age);
  };
}

/** a(0). For both sexes, it is their own values weighted by their infant deaths. */
function infantYears(period: Period, sex: Sex, protocol: Protocol): number {
  if (sex !== "total") {
    const { deaths, exposures } = period[sex];
    return infantYearsLived(deaths[0] > 0 ? deaths[0] / exposures[0] : 0, sex, protocol);
  }
  const girls = period.female.deaths[0];
  const boys = period.male.deaths[0];
  const share = girls + boys > 0 ? girls / (girls + boys) : 0.5;
  const girlsLive = infantYears(period, "female", protocol);
  const boysLive = infantYears(period, "male", protocol);
  return share * girlsLive + (1 - share) * boysLive;
}
