// An author's comments are private, so they are emptied before anything is published.
import type { Cell } from "./notebook-types.js";

export interface Comment {
  start: number;
  end: number;
  /** A comment without `-->` runs to the end of its cell, as it does in a browser. */
  closed: boolean;
}

// Code comes first, because a comment in code is an example. A raw block of HTML is not code.
const FENCED_CODE =
  /^[ \t>]*(?<fence>`{3,}(?!.*`)|~{3,})(?<info>.*)(?<body>[^]*?)(?:\n[ \t>]*\k<fence>[`~]*[ \t]*$|(?![^]))/;
const CODE_SPAN = /\\.|(?<ticks>`+)(?!`)(?:(?!\n[ \t]*\n)[^])*?[^`]\k<ticks>(?!`)|`+/;
const COMMENT = /<!--(?:-?>|[^]*?(?:-->|(?![^])))/;
const CODE_OR_COMMENT = new RegExp(
  [FENCED_CODE, CODE_SPAN, COMMENT].map(({ source }) => source).join("|"),
  "gm",
);
/** A link definition that nothing uses is the other common way to write a comment. */
const UNUSED_LINK = /^(\[(?:\/\/|comment)\]: *(?:#|<>)) +["'(].*$/gm;

/** Where the `<!-- … -->` comments of Markdown lie. */
export function commentsIn(source: string): Comment[] {
  if (!source.includes("<!--")) return [];
  return [...source.matchAll(CODE_OR_COMMENT)].flatMap(({ 0: text, index, groups }) => {
    if (text.startsWith("<!--")) {
      return [{ start: index, end: index + text.length, closed: text.endsWith("-->") }];
    }
    if (!/^\s*\{=html5?\}/.test(groups?.info ?? "")) return [];
    return [...text.matchAll(new RegExp(COMMENT, "g"))].map((inner) => ({
      start: index + inner.index,
      end: index + inner.index + inner[0].length,
      closed: inner[0].endsWith("-->"),
    }));
  });
}

/** It keeps the width of the line, so that the columns of a table stay in place. */
const emptyComment = (line: string): string => `${"<!--".padEnd(line.length - 3)}-->`;

/** The Markdown with an empty comment in place of each line of a comment. */
export function blankComments(source: string): string {
  const blanked = commentsIn(source).reduceRight((text, { start, end }) => {
    const lines = text.slice(start, end).split("\n").map(emptyComment);
    return text.slice(0, start) + lines.join("\n") + text.slice(end);
  }, source);
  return blanked.replace(UNUSED_LINK, "$1");
}

/** The notebook without the text of the comments in its prose. Every line stays where it was. */
export function withoutComments<Whole extends { cells: readonly Cell[] }>(notebook: Whole): Whole {
  const cells = notebook.cells.map((cell) =>
    cell.kind === "markdown" ? { ...cell, source: blankComments(cell.source) } : cell,
  );
  return { ...notebook, cells };
}
