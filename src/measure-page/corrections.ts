import type { Role } from "../data/tables/roles/vocabulary.js";
import type { Unit } from "../data/tables/values/units.js";
import type { MeasureOptions } from "../measure/measure-options.js";

/** Gives a column a role, in place of any that the visitor gave it before. */
export function withRole(options: MeasureOptions, column: string, role: Role): MeasureOptions {
  const others = Object.entries(options.columns ?? {}).map(([given, names]): [string, string[]] => [
    given,
    [names].flat().filter((name) => name !== column),
  ]);
  const columns = new Map(others);
  columns.set(role, [...(columns.get(role) ?? []), column]);
  return {
    ...options,
    columns: Object.fromEntries([...columns].filter(([, names]) => names.length > 0)),
  };
}

export function withUnit(options: MeasureOptions, column: string, unit: Unit): MeasureOptions {
  return { ...options, units: { ...options.units, [column]: unit } };
}

/** Only the method outlasts a file, since the other options describe that file. */
export function withoutCorrections({ method, interval }: MeasureOptions): MeasureOptions {
  return { method, interval };
}

export function hasCorrections(options: MeasureOptions): boolean {
  const isCorrection = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && !(name in withoutCorrections({}));
  return Object.entries(options).some(isCorrection);
}
