import { commentsIn } from "./prose-comments.js";

export interface InlineExpression {
  /** Where it lies in the prose, backticks included. */
  start: number;
  end: number;
  code: string;
  /** The line of the prose on which it starts, from 1. */
  line: number;
}

/** What a page keeps of a formula that holds values, so as to set it again. */
export interface StoredFormula {
  /** Its TeX, in pieces, with the index of each value in that value's place. */
  parts: (string | number)[];
  display: boolean;
  macros: Record<string, string>;
}

const FENCE = /^[ \t>]*(?:(?:[-+*]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;
// An escape, a code span within one paragraph, or backticks that nothing closes.
const SPAN = /\\.|(`+)(?!`)((?:(?!\n[ \t]*\n)[^])*?[^`])\1(?!`)|`+/g;

/** The prose with its fenced code blanked out, and every offset kept. */
function withoutFences(source: string): string {
  let open: string | undefined;
  const blank = (line: string): string => {
    const fence = FENCE.exec(line);
    if (!open && !fence) return line;
    if (!open) open = fence?.[1];
    else if (fence?.[1].startsWith(open) && fence[2].trim() === "") open = undefined;
    return " ".repeat(line.length);
  };
  return source.split("\n").map(blank).join("\n");
}

/** The prose with its comments blanked out, and every offset kept. */
function withoutCommentText(source: string): string {
  return commentsIn(source).reduce(
    (text, { start, end }) =>
      text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, "-") + text.slice(end),
    source,
  );
}

/** The `` `{ts} expression` `` spans of Markdown. Longer runs of backticks only quote one. */
export function inlineExpressions(source: string): InlineExpression[] {
  if (!source.includes("{ts}")) return [];
  return [...withoutFences(withoutCommentText(source)).matchAll(SPAN)].flatMap(
    ({ 0: span, index: start }) => {
      const code = /^`\{ts\}\s([^]*)`$/.exec(span)?.[1].trim();
      if (!code) return [];
      const line = source.slice(0, start).split("\n").length;
      return [{ start, end: start + span.length, code, line }];
    },
  );
}
