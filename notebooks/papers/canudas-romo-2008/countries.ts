// What the paper takes from each country's life tables, for both sexes together.
import { groups, range } from "d3-array";
import {
  average,
  countryOf,
  hmdLifeTable,
  lifeExpectancy,
  linearTrend,
  modalAge,
  required,
  sdAroundMode,
  yearsOf,
  type LifeTable,
  type Population,
} from "modal-age";
import { gompertzMeasures, intervals, type Measures, type Peak } from "./models.js";

/** The countries as the paper names them. Table 1 reads no data that could. */
export const countryNames: Partial<Record<string, string>> = {
  AUT: "Austria",
  CAN: "Canada",
  DNK: "Denmark",
  GBRTENW: "England and Wales",
  FIN: "Finland",
  FRATNP: "France",
  ITA: "Italy",
  JPN: "Japan",
  NLD: "Netherlands",
  NOR: "Norway",
  SWE: "Sweden",
  CHE: "Switzerland",
  USA: "United States",
  DEUTW: "West Germany",
  average: "Average",
};

/** One year, or the first and last of several that are pooled. */
export type Years = number | readonly [number, number];

export const tableOf = (population: Population, years: Years): LifeTable =>
  hmdLifeTable(population, { sex: "total", years });

export const nameOf = (population: Population): string =>
  countryNames[population.code] ?? countryOf(population);

export interface Key {
  code: string;
  country: string;
  year: number;
}

const keyOf = (population: Population, year: number): Key => ({
  code: population.code,
  country: nameOf(population),
  year,
});

/** Kannisto's mode, and the share of all deaths that fall in its year of age. */
function peakOf(lives: LifeTable): Peak {
  const M = required(modalAge(lives).mode, "The mode");
  return { M, dM: lives.d[Math.floor(M)] };
}

export interface Yearly extends Key, Peak {
  e0: number;
  SDM: number;
  /** The modal value, in per cent. */
  percent: number;
}

/** The measures of the life table that stands for a year: its own, unless others are given. */
export function measuresIn(population: Population, year: number, years: Years = year): Yearly {
  const lives = tableOf(population, years);
  const { M, dM } = peakOf(lives);
  const SDM = sdAroundMode(lives, M);
  return { ...keyOf(population, year), e0: lifeExpectancy(lives), M, dM, SDM, percent: 100 * dM };
}

/** The first, middle and last year of a span, or of all the data if they barely reach into it. */
export function threeYears(population: Population, first: number, last: number): number[] {
  const all = yearsOf(population);
  const within = all.filter((year) => year >= first && year <= last);
  const years = within.length > 10 ? within : all;
  const places = [0, Math.floor(years.length / 2), years.length - 1];
  return [...new Set(places)].map((place) => years[place]);
}

/** Up to seven years, five apart, that end in the last year or else where the data do. */
function yearsOfTable(population: Population, last: number): number[] {
  const held = yearsOf(population);
  const hasWindow = (year: number) => range(year - 2, year + 3).every((one) => held.includes(one));
  const possible = held.filter((year) => (year - last) % 5 === 0 && hasWindow(year));
  const inTime = possible.filter((year) => year <= last);
  return (inTime.length > 1 ? inTime : possible).slice(-7);
}

/** Five years, of which the first lies `from` years after the row's own. */
export interface FiveYears {
  from: number;
  /** Whether they make one life table, in place of five whose measures are averaged. */
  pooled?: boolean;
}

export const centred: FiveYears = { from: -2 };
export const late: FiveYears = { from: -1 };

function peakOver(population: Population, year: number, { from, pooled }: FiveYears): Peak {
  const first = year + from;
  if (pooled) return peakOf(tableOf(population, [first, first + 4]));
  const peaks = range(first, first + 5).map((one) => peakOf(tableOf(population, one)));
  return { M: average(peaks, "M"), dM: average(peaks, "dM") };
}

/** A way to compute Table 3. */
export interface Reading {
  /** The years behind the mode. Default: centred. */
  mode?: FiveYears;
  /** The years behind the modal value. Default: centred. */
  value?: FiveYears;
  /** Whether deaths count at whole ages, or spread through the year as in the paper's integrals. */
  wholeAge?: boolean;
}

export type TableRow = Key & Measures;

/** The observed rows of Table 3. The intervals and SDM take the mode to the single year's table. */
export function observedRows(
  population: Population,
  last: number,
  reading: Reading = {},
): TableRow[] {
  const { mode = centred, value = centred, wholeAge = true } = reading;
  return yearsOfTable(population, last).map((year) => {
    const peak = peakOver(population, year, mode);
    const { M } = peak;
    const { dM } = value === mode ? peak : peakOver(population, year, value);
    const lives = tableOf(population, year);
    const SDM = sdAroundMode(lives, M, { deathsAt: wholeAge ? "start" : "spread" });
    return { ...keyOf(population, year), M, dM, ...intervals(lives, M, { wholeAge }), SDM };
  });
}

/**
 * The starred rows of Table 3, for its last two years: least squares on ln q(x) at what are taken
 * to be ages 30 to 90. With an offset of 1, q(29) is taken for age 30.
 */
export function fittedRows(
  population: Population,
  last: number,
  { offset = 0 } = {},
): (TableRow & { alpha: number; beta: number })[] {
  const years = yearsOfTable(population, last).slice(-2);
  return years.flatMap((year) => {
    const { q } = tableOf(population, year);
    const points = range(30, 91).map((age) => ({ age, logQ: Math.log(q[age - offset]) }));
    // An age without deaths has no logarithm, and to drop it would raise the line.
    if (points.some(({ logQ }) => !Number.isFinite(logQ))) return [];
    const { intercept: alpha, slope: beta } = linearTrend(points, { x: "age", y: "logQ" });
    const { M, dM, A90, A75, A50, SDM } = gompertzMeasures(alpha, beta);
    return [{ ...keyOf(population, year), alpha, beta, M, dM, A90, A75, A50, SDM }];
  });
}

export type Measure = "M" | "percent" | "SDM";
export type Trends = Record<Measure, number> & { country: string; years: string };

/** The linear trends per decade in each country that has more than ten of these years. */
export function trendsOver(rows: Yearly[], first: number, last: number): Trends[] {
  const within = rows.filter(({ year }) => year >= first && year <= last);
  return groups(within, ({ code }) => code)
    .filter(([, own]) => own.length > 10)
    .map(([, own]) => {
      const trend = (y: Measure) => 10 * linearTrend(own, { x: "year", y }).slope;
      const { country } = own[0];
      const years = `${own[0].year}–${own[own.length - 1].year}`;
      return { country, years, M: trend("M"), percent: trend("percent"), SDM: trend("SDM") };
    });
}
