import { countsIn, tableOf } from "../data/tables/read.js";
import { hmdLifeTable } from "../demography/hmd/hmd-life-table.js";
import { countsOf } from "../demography/hmd/select-years.js";
import type { Closure } from "../demography/life-table/closure.js";
import { sdAboveMode } from "../demography/measures/about-mode.js";
import { lifeExpectancy, medianAge } from "../demography/measures/survival.js";
import { modalAge, readsTable } from "../demography/mode/modal-age.js";
import type { IntervalOptions, ModalAge, ModalAgeOptions } from "../demography/mode/mode-types.js";
import type { Counts, LifeTable, Sex } from "../demography/demography-types.js";
import type { Subject } from "./subjects.js";

export interface MeasureSettings extends Pick<ModalAgeOptions, "method" | "ageOrigin"> {
  interval?: Omit<IntervalOptions, "counts">;
  closure?: Closure;
  /** Whether each row brings its deaths by age, for a report. */
  curves?: boolean;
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
  curve?: { ages: number[]; deaths: number[] };
}

function tableAndCounts(subject: Subject, closure?: Closure): [LifeTable, Counts | null] {
  const { protocol } = subject;
  if ("source" in subject)
    return [tableOf(subject.source, { protocol, closure }), countsIn(subject.source)];
  const sex = subject.sex ?? "total";
  return [hmdLifeTable(subject.hmd, { sex, protocol }), countsOf(subject.hmd, { sex })];
}

type Mode = Pick<ModalAge, "mode" | "low" | "high" | "notes"> & { flags: readonly string[] };

function modeOf(
  table: LifeTable,
  counts: Counts | null,
  { method = "kannisto", ageOrigin, interval }: MeasureSettings,
): Mode {
  if (counts) {
    return modalAge(readsTable(method) ? table : counts, {
      method,
      ageOrigin,
      interval: interval && { ...interval, counts },
    });
  }
  const found: Mode =
    method === "pspline"
      ? { mode: null, flags: [], notes: [] }
      : modalAge(table, { method, ageOrigin });
  if (method !== "pspline" && !interval) return found;
  const note = `${method === "pspline" ? "A P-spline" : "An interval"} needs deaths and exposures, which the file lacks.`;
  return { ...found, flags: [...found.flags, "no-counts"], notes: [...found.notes, note] };
}

/** Deaths a year of age, at the middle of each closed interval. */
function curveOf({ ages, widths, d }: LifeTable): Row["curve"] {
  const closed = ages.filter((_, row) => widths[row] < Infinity);
  return {
    ages: closed.map((age, row) => age + widths[row] / 2),
    deaths: closed.map((_, row) => d[row] / widths[row]),
  };
}

export function measure(subject: Subject, settings: MeasureSettings): Row {
  const { population, sex, period } = subject;
  const [table, counts] = tableAndCounts(subject, settings.closure);
  const { mode, low = null, high = null, flags, notes } = modeOf(table, counts, settings);
  const { ages, e, l, d } = table;
  const last = ages.length - 1;
  const covers = (age: number): boolean => e !== null && age >= ages[0] && age <= ages[last];
  const conditional = ages[0] > 0 ? [`The table is of those alive at age ${ages[0]}.`] : [];
  return {
    population,
    sex,
    period,
    e0: covers(0) ? lifeExpectancy(table, 0) : null,
    e65: covers(65) ? lifeExpectancy(table, 65) : null,
    median: l[last] - d[last] <= 0.5 ? medianAge(table) : null,
    mode,
    ...(settings.interval && { modeLow: low, modeHigh: high }),
    sdAboveMode: mode !== null && covers(mode) ? sdAboveMode(table, mode) : null,
    flags: [
      ...flags,
      ...(e === null ? ["not-closed"] : []),
      ...conditional.map(() => "conditional"),
    ],
    notes: [...conditional, ...table.notes, ...notes],
    ...(settings.curves && { curve: curveOf(table) }),
  };
}
