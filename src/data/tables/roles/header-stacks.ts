// The labels that stand over each column, in a header of any number of rows.
import { range } from "d3-array";
import type { Outline } from "../blocks/find-blocks.js";
import { textAt, type Row } from "../grids/grid.js";
import { keyNamed, readLabel } from "./read-label.js";

export interface HeaderStack {
  /** The labels in its own cells, from the top. */
  readonly own: readonly string[];
  /** For each row of the header, its own label or the one that spans it from the left. */
  readonly spanned: readonly string[];
}

/**
 * Labels that stand over the middle of their groups, moved to where each group starts. The groups
 * are the runs in which the lowest row of the header repeats itself.
 */
function recentred(labels: string[], lowest: Row, numeric: readonly number[]): string[] {
  const starts = numeric.filter((index) => textAt(lowest, index) === textAt(lowest, numeric[0]));
  const placed = numeric.filter((index) => labels[index] !== "");
  const isOnePerGroup =
    starts.length > 1 &&
    placed.length === starts.length &&
    placed.every((index, at) => index >= starts[at] && index < (starts.at(at + 1) ?? Infinity));
  if (!isOnePerGroup) return labels;
  const moved = [...labels];
  for (const index of placed) moved[index] = "";
  for (const [at, start] of starts.entries()) moved[start] = labels[placed[at]];
  return moved;
}

export function headerStacks(outline: Outline): HeaderStack[] {
  const { headerRows, sample, numeric, ages, ageRow } = outline;
  const width = [...headerRows, ...sample].reduce(
    (most, { cells }) => Math.max(most, cells.length),
    0,
  );
  const lowest = headerRows.at(-1);
  const values = numeric.filter((index) => index > (ages.panels.at(0) ?? -1));
  const rows = headerRows.map((row) => {
    const labels = range(width).map((index) => textAt(row, index));
    return row === lowest || !lowest || values.length === 0
      ? labels
      : recentred(labels, lowest, values);
  });
  const isValueColumn = new Set(values);
  const spanning = rows.map(() => "");
  return range(width).map((index) => {
    let isNewGroup = ages.panels.includes(index);
    const spanned = rows.map((labels, at) => {
      const label = labels[index];
      // "Age" and "Year" head their own columns, and span none.
      const spans =
        keyNamed(label) === undefined ||
        isValueColumn.has(index) ||
        readLabel(label).sex !== undefined;
      const isUpper = at < rows.length - 1;
      if (label !== "" || !isUpper || (isNewGroup && !ages.panels.includes(index)))
        spanning[at] = spans ? label : "";
      isNewGroup ||= label !== "";
      return headerRows[at] === ageRow ? "" : label || spanning[at];
    });
    return { own: rows.map((labels) => labels[index]).filter(Boolean), spanned };
  });
}
