// What the readers of Pandoc's kinds of table have in common.

export type Alignment = "left" | "center" | "right" | undefined;

export interface TableCell {
  text: string;
  /** Its first line, counted from the table's. */
  offset: number;
  align?: Alignment;
  colspan?: number;
  rowspan?: number;
}

export interface TypedTable {
  head: TableCell[][];
  body: TableCell[][];
  /** How many lines it takes up. */
  length: number;
  /** Whether a cell may hold lists and paragraphs. */
  holdsBlocks?: boolean;
  problems?: { offset: number; problem: string; hint: string }[];
}

/** The alignment that colons give a rule such as `:---:`. */
export function alignmentOf(rule: string): Alignment {
  if (rule.endsWith(":")) return rule.startsWith(":") ? "center" : "right";
  return rule.startsWith(":") ? "left" : undefined;
}
