import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { InputError } from "../../errors.js";
import type { Cell } from "../../notebook/notebook-types.js";

export type ExhibitKind = "figure" | "table";

export interface Heading {
  id: string;
  level: number;
  /** The heading's words. */
  content: Token;
  /** The position of its cell. */
  cell: number;
}

/** All in a report that has a number or an anchor. */
export interface Outline {
  /** The anchor of each cell. */
  anchors: string[];
  /** `Figure 3a`, by the position of its cell. */
  exhibits: Map<number, string>;
  headings: Heading[];
  /** The HTML that a cross-reference shows, by label. Sections are named once they are rendered. */
  labels: Map<string, string>;
}

/** The anchors of what the templates add. */
const reserved = ["main", "contents", "differences", "provenance", "references"];

export function exhibitKind({ kind, options }: Cell): ExhibitKind | undefined {
  if (kind !== "code" || options.include === false) return undefined;
  if (options.label?.startsWith("fig-") || options["fig-cap"] !== undefined) return "figure";
  if (options.label?.startsWith("tbl-") || options["tbl-cap"] !== undefined) return "table";
  return undefined;
}

/** Where some exhibits follow a paper's numbers, the rest count R1, R2, … so that none clash. */
function numberExhibits(cells: readonly Cell[]): Map<number, string> {
  const prefix = cells.some(({ options }) => options.number !== undefined) ? "R" : "";
  const counts = { figure: 0, table: 0 };
  const names = new Map<number, string>();
  cells.forEach((cell, index) => {
    const kind = exhibitKind(cell);
    if (!kind) return;
    const number = cell.options.number ?? `${prefix}${++counts[kind]}`;
    names.set(index, `${kind === "figure" ? "Figure" : "Table"} ${number}`);
  });
  return names;
}

/** Takes `{#sec-label}` off the end of a heading. */
function takeLabel({ children }: Token): string | undefined {
  const last = children?.at(-1);
  const match = last?.type === "text" && /\s*\{#([\w.-]+)\}$/.exec(last.content);
  if (!match) return undefined;
  last.content = last.content.slice(0, match.index);
  return match[1];
}

const slug = (text: string): string =>
  (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["section"]).join("-");

/** Numbers exhibits and equations, and gives headings their anchors, in place. */
export function outline(file: string, cells: readonly Cell[], prose: readonly Token[][]): Outline {
  const taken = new Set(reserved);
  const claim = (id: string, line: number | undefined): string => {
    if (taken.has(id)) throw new InputError(`The label "${id}" is already in use.`, { file, line });
    taken.add(id);
    return id;
  };
  const unused = (id: string, count = 1): string => {
    const candidate = count === 1 ? id : `${id}-${count}`;
    return taken.has(candidate) ? unused(id, count + 1) : candidate;
  };

  const anchors = cells.map(({ options, line }, at) => claim(options.label ?? `cell-${at}`, line));
  const exhibits = numberExhibits(cells);
  const labels = new Map(
    [...exhibits].map(([at, name]) => [anchors[at], escapeHtml(name).replace(" ", "&nbsp;")]),
  );

  // The page's own title is its only first-level heading.
  const shift = prose.flat().some(({ tag }) => tag === "h1") ? 1 : 0;
  const headings: Heading[] = [];
  let equations = 0;
  prose.forEach((tokens, cell) => {
    tokens.forEach((token, at) => {
      const line = token.map?.[0];
      if (token.type === "equation" && token.info) {
        token.meta = { number: ++equations };
        labels.set(claim(token.info, line), `Equation&nbsp;${equations}`);
      } else if (token.type === "heading_open") {
        const [content, close] = tokens.slice(at + 1);
        const level = Math.min(Number(token.tag[1]) + shift, 6);
        const id = claim(takeLabel(content) ?? unused(slug(content.content)), line);
        token.tag = close.tag = `h${level}`;
        token.attrSet("id", id);
        headings.push({ id, level, content, cell });
      }
    });
  });
  return { anchors, exhibits, headings, labels };
}
