import { InputError } from "../errors.js";
import {
  readFrontMatter,
  writeFrontMatter,
  type FrontMatter,
} from "./format/front-matter-block.js";
import { endsInsideBrackets, endsInsideLiteral } from "./format/literals.js";
import { MARKER, MARKER_SIGN, readMarker, writeMarker, type CellHead } from "./format/marker.js";
import { readOptions } from "./cell-options.js";
import type { Cell, Notebook } from "./notebook-types.js";

/** A cell as the file has it, from the line below its marker. */
interface Chunk extends CellHead {
  line: number;
  lines: string[];
}

// A line of a cell that looks like a marker is stored with one more backslash: `// \%%`.
const ESCAPABLE = new RegExp(`^(\\s*//\\s*)(\\\\*(?:${MARKER_SIGN.source}))`);
const ESCAPED = new RegExp(`^(\\s*//\\s*)\\\\(\\\\*(?:${MARKER_SIGN.source}))`);
const PLAIN_MARKER = /^\/\/ ?%%(?!%)/;
/** jupytext lets the name of an interpreter and of an encoding stand above the front matter. */
const PREAMBLE = /^#!|^\/\/.*-\*- coding/;
const FENCE = /^\/\/ ?--- *$/;

const isBlank = (line: string): boolean => line.trim() === "";
const comment = (line: string): string => (line === "" ? "//" : `// ${line}`);
const uncomment = (line: string): string => line.replace(/^\s*(\/\/ ?|$)/, "");
const isInLiteral = (kind: Cell["kind"], above: string[]): boolean =>
  kind === "code" && endsInsideLiteral(above.join("\n"));

const endsInsideFence = (prose: string[]): boolean =>
  prose.filter((line) => /^\s*(```|~~~)/.test(uncomment(line))).length % 2 === 1;

/** A marker in a rarer form is a comment inside a function, and text inside a block of quoted code. */
function startsCell(line: string, { kind, lines }: Pick<Chunk, "kind" | "lines">): boolean {
  if (!MARKER.test(line) || isInLiteral(kind, lines)) return false;
  if (PLAIN_MARKER.test(line)) return true;
  return kind === "code" ? !endsInsideBrackets(lines.join("\n")) : !endsInsideFence(lines);
}

/** The front matter, and the index of the first line below it. */
function splitFrontMatter(lines: string[], file: string): [FrontMatter, number] {
  const open = lines.findIndex((line) => !isBlank(line) && !PREAMBLE.test(line));
  if (open < 0 || !FENCE.test(lines[open])) return [{ frontMatter: {} }, 0];
  const ends = (line: string): boolean =>
    FENCE.test(line) || PLAIN_MARKER.test(line) || !(line.startsWith("//") || isBlank(line));
  const close = lines.findIndex((line, index) => index > open && ends(line));
  if (close < 0 || !FENCE.test(lines[close])) {
    const hint = "Start each of its lines with //, and end it with the line // ---.";
    throw new InputError("The front matter is not closed.", { file, line: open + 1, hint });
  }
  const source = lines
    .slice(open + 1, close)
    .map(uncomment)
    .join("\n");
  return [readFrontMatter({ source, file, line: open + 2 }), close + 1];
}

function splitCells(lines: string[], start: number, file: string): Chunk[] {
  const first = lines.findIndex((line, index) => index >= start && !isBlank(line));
  if (first < 0) return [];
  const chunks: Chunk[] = [{ kind: "code", tags: [], line: first + 1, lines: [] }];
  for (let index = first; index < lines.length; index++) {
    const text = lines[index];
    const chunk = chunks[chunks.length - 1];
    if (startsCell(text, chunk)) {
      chunks.push({ ...readMarker(text, { file, line: index + 1 }), line: index + 2, lines: [] });
    } else {
      const isEscaped = ESCAPED.test(text) && !isInLiteral(chunk.kind, chunk.lines);
      chunk.lines.push(isEscaped ? text.replace(ESCAPED, "$1$2") : text);
    }
  }
  // Code above the first marker is a cell too.
  return chunks[0].lines.length > 0 ? chunks : chunks.slice(1);
}

function toCell({ lines, ...head }: Chunk, file: string): Cell {
  if (head.kind === "code") {
    // One blank line parts the cells. Any more belong to the cell, as they may in Jupyter.
    const source = (lines.at(-1) === "" ? lines.slice(0, -1) : lines).join("\n");
    return { ...head, source, options: readOptions({ source, file, line: head.line }) };
  }
  const stray = lines.findIndex((line) => !isBlank(line) && !/^\s*\/\//.test(line));
  if (stray >= 0) {
    throw new InputError(`A ${head.kind} cell holds a line of code: ${lines[stray].slice(0, 80)}`, {
      file,
      line: head.line + stray,
      hint: "Start a code cell above it with // %%, or start the line with // if it is prose.",
    });
  }
  const end = lines.map(isBlank).lastIndexOf(false) + 1;
  return { ...head, source: lines.slice(0, end).map(uncomment).join("\n"), options: {} };
}

const linesOf = (text: string): string[] => text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);

/** Reads a notebook in jupytext's percent format. `file` is what messages call it. */
export function parsePercent(text: string, file: string): Notebook {
  const lines = linesOf(text);
  const [frontMatter, start] = splitFrontMatter(lines, file);
  const cells = splitCells(lines, start, file).map((chunk) => toCell(chunk, file));
  return { file, ...frontMatter, cells };
}

/** Whether a file is a notebook, and not a plain module. */
export function hasCells(text: string): boolean {
  return linesOf(text).some(
    (line, index, all) =>
      MARKER.test(line) && startsCell(line, { kind: "code", lines: all.slice(0, index) }),
  );
}

function writeCell(cell: Cell): string {
  const own = cell.source === "" ? [] : cell.source.split("\n");
  const lines = (cell.kind === "code" ? own : own.map(comment)).map((line, index, all) =>
    ESCAPABLE.test(line) && !isInLiteral(cell.kind, all.slice(0, index))
      ? line.replace(ESCAPABLE, "$1\\$2")
      : line,
  );
  return [writeMarker(cell), ...lines].join("\n");
}

export function writePercent(notebook: Notebook): string {
  const unclosed = notebook.cells
    .slice(0, -1)
    .findIndex(({ kind, source }) => kind === "code" && isInLiteral(kind, source.split("\n")));
  if (unclosed >= 0) {
    throw new InputError(`Cell ${unclosed + 1} leaves a template literal or a comment open.`, {
      file: notebook.file,
      hint: "Close it: in a .ts file it would swallow the cells that follow.",
    });
  }
  const frontMatter = writeFrontMatter(notebook)?.split("\n").map(comment).join("\n");
  const blocks = [...(frontMatter ? [frontMatter] : []), ...notebook.cells.map(writeCell)];
  return blocks.map((block) => `${block}\n`).join("\n");
}
