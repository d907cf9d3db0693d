// Pandoc's grid tables, drawn with `+`, `-` and `|`. A cell may span rows and columns.
import { takeLines, type Lines } from "./rule-tools.js";
import { alignmentOf, type TableCell, type TypedTable } from "./typed-table.js";

/** The lines and columns of a cell's borders. */
interface Frame {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const RULE = /^ {0,3}(?:\+:?[-=]+:?)+\+$/;

function isDrawn(grid: string[], { top, left, bottom, right }: Frame): boolean {
  const isEdge = (line: string): boolean => /^\+[-=:+]*\+$/.test(line.slice(left, right + 1));
  const hasSides = (line: string): boolean =>
    /^[|+]{2}$/.test(line.charAt(left) + line.charAt(right));
  return isEdge(grid[top]) && isEdge(grid[bottom]) && grid.slice(top, bottom).every(hasSides);
}

/** The smallest closed frame that has this corner at its top left. */
function frameAt(grid: string[], top: number, left: number): Frame | undefined {
  for (let bottom = top + 1; bottom < grid.length; bottom++) {
    if (grid[bottom][left] !== "+") continue;
    for (let right = left + 1; right < grid[top].length; right++) {
      const frame = { top, left, bottom, right };
      if (grid[top][right] === "+" && isDrawn(grid, frame)) return frame;
    }
  }
  return undefined;
}

/** The frames that fill the grid, row by row, or undefined if its borders do not line up. */
function framesOf(grid: string[]): Frame[] | undefined {
  if (grid.some((line) => line.length !== grid[0].length)) return undefined;
  const frames: Frame[] = [];
  const filledTo = new Array<number>(grid[0].length - 1).fill(0);
  for (let top = 0; top < grid.length - 1; top++) {
    for (let left = filledTo.indexOf(top); left >= 0; left = filledTo.indexOf(top)) {
      const frame = frameAt(grid, top, left);
      if (!frame) return undefined;
      filledTo.fill(frame.bottom, left, frame.right);
      frames.push(frame);
    }
  }
  return frames.some((frame) => holdsBorder(grid, frame)) ? undefined : frames;
}

/** A bar that is out of place would make two rows or columns one cell, with a border inside. */
function holdsBorder(grid: string[], frame: Frame): boolean {
  const words = textOf(grid, frame).replace(/`[^`]*`|\$[^$]*\$|\\\|/g, "");
  const isSpan = grid[frame.top].slice(frame.left + 1, frame.right).includes("+");
  return /\+[-=]{2}|[-=]{2}\+/.test(words) || (isSpan && /\S *\|/.test(words));
}

function textOf(grid: string[], { top, left, bottom, right }: Frame): string {
  const lines = grid.slice(top + 1, bottom).map((line) => line.slice(left + 1, right).trimEnd());
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join("\n");
}

const distinct = (positions: number[]): number[] => [...new Set(positions)].sort((a, b) => a - b);

/** Undefined if no grid starts here, and "broken" if one does that cannot be read. */
export function gridTable(lines: Lines): TypedTable | "broken" | undefined {
  if (!RULE.test(lines(0) ?? "")) return undefined;
  const grid = takeLines(lines, 0, (line) => /^ *[+|]/.test(line)).map((line) => line.trim());
  const frames = grid.length > 2 ? framesOf(grid) : undefined;
  if (!frames) return "broken";

  const headRule = grid.findIndex((line, at) => at > 0 && RULE.test(line) && line.includes("="));
  const alignments = grid[Math.max(headRule, 0)];
  const tops = distinct(frames.map(({ top }) => top));
  const lefts = distinct(frames.map(({ left }) => left));
  const cellOf = (frame: Frame): TableCell => ({
    text: textOf(grid, frame),
    offset: frame.top + 1,
    align: alignmentOf(alignments.slice(frame.left + 1, frame.right)),
    colspan: lefts.filter((left) => left >= frame.left && left < frame.right).length,
    rowspan: tops.filter((top) => top >= frame.top && top < frame.bottom).length,
  });
  const rows = tops.map((top) => frames.filter((frame) => frame.top === top).map(cellOf));
  const headRows = tops.filter((top) => top < headRule).length;
  return {
    head: rows.slice(0, headRows),
    body: rows.slice(headRows),
    length: grid.length,
    holdsBlocks: true,
  };
}
