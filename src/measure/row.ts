// Measures one population, sex and period.
import { range } from "d3-array";
import type { Caveat } from "../data/tables/checks/caveat.js";
import { checkTable, closedTableOf, countsIn } from "../data/tables/checks/check-table.js";
import { fewDeaths, nearOpenAge } from "../data/tables/checks/mode-checks.js";
import type { Counts, LifeTable, Sex } from "../demography/demography-types.js";
import { hmdLifeTable } from "../demography/hmd/hmd-life-table.js";
import { countsOf } from "../demography/hmd/select-years.js";
import type { Closure } from "../demography/life-table/closure.js";
import { sdAboveMode } from "../demography/measures/about-mode.js";
import { lifeExpectancy, medianAge } from "../demography/measures/survival.js";
import { fitAuto } from "../demography/mode/fit-auto.js";
import { modalAge, readsTable } from "../demography/mode/modal-age.js";
import type { IntervalOptions, ModalAge, ModalAgeOptions } from "../demography/mode/mode-types.js";
import type { Subject } from "./subjects.js";

export interface MeasureSettings extends Pick<ModalAgeOptions, "method" | "ageOrigin"> {
  interval?: Omit<IntervalOptions, "counts">;
  closure?: Closure;
  /** Whether each row brings its deaths by age, for charts. */
  curves?: boolean;
  /** Whether each row brings its life table. */
  tables?: boolean;
}

/** Deaths a year of age, as a share of those alive at the table's first age. */
export interface DeathCurve {
  ages: number[];
  deaths: number[];
}

/** Null stands for what cannot be computed. */
export interface Row {
  population: string;
  sex: Sex | null;
  period: string | null;
  e0: number | null;
  e65: number | null;
  median: number | null;
  mode: number | null;
  modeLow?: number | null;
  modeHigh?: number | null;
  sdAboveMode: number | null;
  flags: string[];
  notes: string[];
  /** The life table's deaths, at the middle of each closed interval. An absurd table has none. */
  curve?: DeathCurve;
  /** The curve from which `auto` took the mode. */
  fitted?: DeathCurve;
  table?: LifeTable;
}

function tableAndCounts(subject: Subject, closure?: Closure): [LifeTable, Counts | null] {
  const { protocol } = subject;
  if ("source" in subject)
    return [closedTableOf(subject.source, { protocol, closure }), countsIn(subject.source)];
  const sex = subject.sex ?? "total";
  return [hmdLifeTable(subject.hmd, { sex, protocol }), countsOf(subject.hmd, { sex })];
}

interface Mode extends Pick<ModalAge, "mode" | "low" | "high" | "notes"> {
  flags: readonly string[];
  /** Given by a method that has a curve of its own. */
  sdAboveMode?: number | null;
  fitted?: DeathCurve;
}

const NO_MODE: Mode = { mode: null, flags: [], notes: [] };
const LAST_CHARTED_AGE = 110;

function autoModeOf(source: LifeTable | Counts, { interval, curves }: MeasureSettings): Mode {
  const { curve, ...found } = fitAuto(source, { interval });
  if (!curve || !curves) return found;
  const ages = range(
    curve.firstAge,
    Math.max(LAST_CHARTED_AGE, (found.mode ?? 0) + 15) + 0.25,
    0.5,
  );
  return { ...found, fitted: { ages, deaths: ages.map((age) => curve.density(age)) } };
}

function modeOf(table: LifeTable, counts: Counts | null, settings: MeasureSettings): Mode {
  const { method = "kannisto", ageOrigin, interval } = settings;
  if (method === "auto") return autoModeOf(counts ?? table, settings);
  if (counts) {
    const options = { method, ageOrigin, interval: interval && { ...interval, counts } };
    return modalAge(readsTable(method) ? table : counts, options);
  }
  const found = method === "pspline" ? NO_MODE : modalAge(table, { method, ageOrigin });
  if (method !== "pspline" && !interval) return found;
  const note = `${method === "pspline" ? "A P-spline" : "An interval"} needs deaths and exposures, which the file lacks.`;
  return { ...found, flags: [...found.flags, "no-counts"], notes: [...found.notes, note] };
}

/** `auto` says for itself when the open group or the lack of deaths leaves its mode in doubt. */
function modeCaveats(
  table: LifeTable,
  counts: Counts | null,
  mode: number | null,
  { method = "kannisto" }: MeasureSettings,
): Caveat[] {
  const near = method === "auto" ? undefined : nearOpenAge(table, mode);
  return [near, fewDeaths(counts, readsTable(method))].filter((caveat) => caveat !== undefined);
}

function curveOf({ ages, widths, d }: LifeTable): DeathCurve {
  const closed = ages.filter((_, row) => widths[row] < Infinity);
  return {
    ages: closed.map((age, row) => age + widths[row] / 2),
    deaths: closed.map((_, row) => d[row] / widths[row]),
  };
}

type Measures = Pick<Row, "e0" | "e65" | "median" | "sdAboveMode">;

const WITHHELD: Measures = { e0: null, e65: null, median: null, sdAboveMode: null };

function measuresOf(table: LifeTable, { mode, sdAboveMode: ofCurve }: Mode): Measures {
  const { ages, e, l, d } = table;
  const last = ages.length - 1;
  const covers = (age: number): boolean => e !== null && age >= ages[0] && age <= ages[last];
  return {
    e0: covers(0) ? lifeExpectancy(table, 0) : null,
    e65: covers(65) ? lifeExpectancy(table, 65) : null,
    median: l[last] - d[last] <= 0.5 ? medianAge(table) : null,
    sdAboveMode: ofCurve ?? (mode !== null && covers(mode) ? sdAboveMode(table, mode) : null),
  };
}

export function measure(subject: Subject, settings: MeasureSettings): Row {
  const { population, sex, period } = subject;
  const [table, counts] = tableAndCounts(subject, settings.closure);
  const ofTable = checkTable(table, counts, "source" in subject ? subject.source : undefined);
  // No method is asked for the mode of absurd rates, since a smooth one would hide them.
  const isAbsurd = ofTable.some(({ flag }) => flag === "implausible");
  const found = isAbsurd ? NO_MODE : modeOf(table, counts, settings);
  const caveats = isAbsurd
    ? ofTable
    : [...ofTable, ...modeCaveats(table, counts, found.mode, settings)];
  const { e0, e65, median, sdAboveMode: spread } = isAbsurd ? WITHHELD : measuresOf(table, found);
  const [firstAge] = table.ages;
  return {
    population,
    sex,
    period,
    e0,
    e65,
    median,
    mode: found.mode,
    ...(settings.interval && { modeLow: found.low ?? null, modeHigh: found.high ?? null }),
    sdAboveMode: spread,
    flags: [
      ...found.flags,
      ...(table.e === null && !isAbsurd ? ["not-closed"] : []),
      ...(firstAge > 0 ? ["conditional"] : []),
      ...caveats.map(({ flag }) => flag),
    ],
    notes: [
      ...(firstAge > 0 ? [`The table is of those alive at age ${firstAge}.`] : []),
      ...(isAbsurd ? [] : table.notes),
      ...found.notes,
      ...caveats.map(({ note }) => note),
    ],
    ...(settings.curves && !isAbsurd && { curve: curveOf(table), fitted: found.fitted }),
    ...(settings.tables && !isAbsurd && { table }),
  };
}
