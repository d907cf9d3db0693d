import type { TableFiles } from "../host.js";
import {
  readTableInfo,
  readTableRows,
  SIGNIFICANT_DIGITS,
  type ColumnInfo,
  type Dependencies,
  type TableInfo,
  type TableValue,
} from "./table-file.js";

/** Something that is no longer as recorded. */
export interface Drift {
  what: string;
  old: string;
  new: string;
}

/** A value on the edge of rounding may fall either way on another machine. */
export const oneUnitApart = (a: number, b: number, unit: number): boolean =>
  Math.abs(a - b) < 1.5 * unit;

function dependencyFacts(dependencies: Dependencies): [string, string][] {
  const { functions, values, printedInputs, textFiles, ownFiles, allAbove } = dependencies;
  const inputs = Object.values(printedInputs).flatMap((byId) =>
    Object.entries(byId).map(([id, value]) => [`printed input ${id}`, value] as const),
  );
  const hashes = Object.entries({ ...functions, ...values, ...textFiles, ...ownFiles });
  const above = allAbove === undefined ? [] : [["the code above it", allAbove] as const];
  return [...hashes, ...inputs, ...above].map(([name, value]) => [
    name,
    String(value ?? "no file"),
  ]);
}

/** What a table was made from and what shape it has, by name. */
function factsOf(info: TableInfo, withDependencies: boolean): Map<string, string> {
  const { inputs, stepHash, rows, columns, files, dependencies } = info;
  const reached = dependencies && withDependencies ? dependencyFacts(dependencies) : [];
  return new Map([
    ["inputs", JSON.stringify(inputs)],
    ["code", stepHash],
    ["rows", String(rows)],
    ["columns", columns.map(({ name }) => name).join(",")],
    ...files.map(({ path, date = "undated", sha256 }) => [path, `${date}, ${sha256}`] as const),
    ...reached.map(([name, value]) => [`depends on ${name}`, value] as const),
  ]);
}

function sameValue(old: TableValue, fresh: TableValue, { decimals }: ColumnInfo): boolean {
  if (typeof old !== "number" || typeof fresh !== "number") return old === fresh;
  if (decimals !== 0 && Number.isInteger(old) && Number.isInteger(fresh)) return old === fresh;
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(old), Math.abs(fresh))));
  return oneUnitApart(old, fresh, 10 ** -(decimals ?? SIGNIFICANT_DIGITS - 1 - magnitude));
}

export function tableDrift(name: string, recorded?: TableFiles, fresh?: TableFiles): Drift[] {
  const what = `table ${name}`;
  if (!recorded || !fresh) {
    return [{ what, old: recorded ? "recorded" : "absent", new: fresh ? "computed" : "unused" }];
  }
  const info = readTableInfo(name, fresh);
  const recordedInfo = readTableInfo(name, recorded);
  // A record of format 1 has no values to compare, which is no drift.
  const hasValues = recordedInfo.dependencies !== undefined;
  const before = factsOf(recordedInfo, hasValues);
  const after = factsOf(info, hasValues);
  const drift = [...new Set([...before.keys(), ...after.keys()])]
    .filter((fact) => before.get(fact) !== after.get(fact))
    .map((fact) => ({
      what: `${what}, ${fact}`,
      old: before.get(fact) ?? "absent",
      new: after.get(fact) ?? "absent",
    }));
  if (["rows", "columns"].some((fact) => before.get(fact) !== after.get(fact))) return drift;

  const oldRows = readTableRows(name, recorded);
  readTableRows(name, fresh).forEach((row, index) => {
    for (const column of info.columns) {
      const old = oldRows[index][column.name];
      const now = row[column.name];
      if (sameValue(old, now, column)) continue;
      const lead = Object.values(row).slice(0, Math.min(3, info.columns.indexOf(column)));
      const place = `line ${index + 2}${lead.length > 0 ? ` (${lead.join(" ")})` : ""}`;
      drift.push({ what: `${what}, ${place}, ${column.name}`, old: String(old), new: String(now) });
    }
  });
  return drift;
}
