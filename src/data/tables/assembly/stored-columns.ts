// Takes the values of one measure, for one set of rows, out of a block's store.
import { InputError } from "../../../errors.js";
import type { AgeLabel } from "../../ages.js";
import { quote } from "../../encoding.js";
import type { Column } from "../column.js";
import type { Measure } from "../roles/measures.js";
import type { BlockStore, RowGroup } from "../values/block-store.js";

function faultIn(
  store: BlockStore,
  groups: readonly RowGroup[],
  { columns, header }: Measure,
): InputError | undefined {
  const found = groups.flatMap((group) =>
    columns.flatMap((column) => store.faults.get(group)?.get(column) ?? []),
  );
  if (found.length === 0) return undefined;
  const { row, cell } = found[0];
  const place = { file: store.grid.file, line: store.lineAt(row) };
  if (cell === undefined)
    return new InputError(`This row has no value in the column ${quote(header)}.`, place);
  const isNegative = /^[-−][\d.,e-]+$/i.test(cell);
  return new InputError(
    `${quote(cell)} in the column ${quote(header)} is ${isNegative ? "negative" : "not a number"}.`,
    place,
  );
}

export function storedColumn(
  store: BlockStore,
  groups: readonly RowGroup[],
  measure: Measure,
): Column {
  const ages: AgeLabel[] = [];
  const values: number[] = [];
  const lines: number[] = [];
  for (const column of measure.columns) {
    const { age: place } = store.plan.values[column];
    for (const { runs } of groups) {
      for (let run = 0; run < runs.length; run += 2) {
        for (let row = runs[run]; row < runs[run + 1]; row++) {
          const age = typeof place === "number" ? store.ages[store.ageIdAt(row, place)] : place;
          if (!age) continue;
          ages.push(age);
          values.push(store.valueAt(row, column));
          lines.push(store.lineAt(row));
        }
      }
    }
  }
  const fault = store.faults.size > 0 ? faultIn(store, groups, measure) : undefined;
  return { file: store.grid.file, header: measure.header, ages, values, lines, fault };
}
