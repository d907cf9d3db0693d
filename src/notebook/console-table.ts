import { inspect } from "node-inspect-extracted";

const hasFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

const cellText = (value: unknown): string =>
  inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });

function drawGrid([head, ...body]: string[][]): string {
  const widths = head.map((_, column) =>
    body.reduce((widest, row) => Math.max(widest, row[column].length), head[column].length),
  );
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((text, column) => text.padEnd(widths[column])).join(" │ ")} │`;
  return [
    rule("┌", "┬", "┐"),
    line(head),
    rule("├", "┼", "┤"),
    ...body.map(line),
    rule("└", "┴", "┘"),
  ].join("\n");
}

/** What Node's `console.table` prints for an array or a plain object. Undefined for other values. */
export function consoleTable(data: unknown, columns?: readonly string[]): string | undefined {
  if (!hasFields(data) || data instanceof Map || data instanceof Set) return undefined;
  const rows = Object.entries(data);
  const keys = columns ?? [
    ...new Set(rows.flatMap(([, row]) => (hasFields(row) ? Object.keys(row) : []))),
  ];
  const hasValues = columns === undefined && rows.some(([, row]) => !hasFields(row));
  const head = ["(index)", ...keys, ...(hasValues ? ["Values"] : [])];
  const body = rows.map(([index, row]) => [
    index,
    ...keys.map((key) => (hasFields(row) && key in row ? cellText(row[key]) : "")),
    ...(hasValues ? [hasFields(row) ? "" : cellText(row)] : []),
  ]);
  return drawGrid([head, ...body]);
}
