import type { MarkdownIt } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { inlineExpressions, type StoredFormula } from "../../notebook/inline.js";
import type { FrontMatterValues } from "../../notebook/notebook-types.js";
import type { ProseEnv } from "./prose-context.js";

// A value enters after parsing, so that Markdown or HTML inside it stays text.
const placeholder = /\{\uE000(\d+)\}/g;

/** Swaps each `{ts}` expression for a placeholder that Markdown leaves alone. */
export function withPlaceholders(source: string): string {
  return inlineExpressions(source).reduceRight(
    (text, { start, end }, index) => `${text.slice(0, start)}{\uE000${index}}${text.slice(end)}`,
    source,
  );
}

/** Fills placeholders where no markup can stand, as in a formula. */
export function fillPlaceholders(text: string, valueAt: (index: number) => string): string {
  return text.replace(placeholder, (_, index: string) => valueAt(Number(index)));
}

const hasPlaceholders = (text: string): boolean => text.search(placeholder) >= 0;

/** Text, and between each two pieces of it the index of a value. */
const splitAtPlaceholders = (text: string): (string | number)[] =>
  text.split(placeholder).map((part, at) => (at % 2 === 0 ? part : Number(part)));

/** Whose values a piece of HTML shows: those of the cell at a position, or of a front matter field. */
export type ValueOwner = number | keyof FrontMatterValues;

/** Marks values and formulas that stand outside their cell, so that a live page still updates them. */
export function ownedBy(html: string, owner: ValueOwner): string {
  return html.replace(
    /(?<=<span class="[\w-]+") (?=data-(inline|tex)=")/g,
    ` data-owner="${owner}" `,
  );
}

export interface Formula {
  /** Its TeX, as KaTeX takes it, but with the placeholders of its values. */
  tex: string;
  display: boolean;
  /** KaTeX's `macros`, as they stand at this formula. Default: none. */
  macros?: object;
}

interface MacroExpansion {
  /** In reverse order. */
  tokens: { text: string }[];
}

/** KaTeX keeps a macro that a formula defined as tokens, and also takes one as text. */
function macroText(definition: unknown): string {
  if (typeof definition === "string") return definition;
  const { tokens = [] } = Object(definition) as Partial<MacroExpansion>;
  const words = tokens.map(({ text }) => (/^\\[a-z@]+$/i.test(text) ? `${text} ` : text));
  return words.reverse().join("");
}

/** Wraps the HTML of a formula that holds values in what a live page needs to set it again. */
export function liveFormula(html: string, { tex, display, macros = {} }: Formula): string {
  if (!hasPlaceholders(tex)) return html;
  const definitions = Object.entries(macros).map(
    ([name, macro]) => [name, macroText(macro)] as const,
  );
  const stored: StoredFormula = {
    parts: splitAtPlaceholders(tex),
    display,
    macros: Object.fromEntries(definitions),
  };
  return `<span class="formula" data-tex="${escapeHtml(JSON.stringify(stored))}">${html}</span>`;
}

export function values(markdown: MarkdownIt): void {
  const here = new RegExp(placeholder.source, "y");
  markdown.inline.ruler.push("value", (state, silent) => {
    here.lastIndex = state.pos;
    const match = here.exec(state.src);
    if (!match) return false;
    if (!silent) state.push("value", "span", 0).info = match[1];
    state.pos += match[0].length;
    return true;
  });
  markdown.renderer.rules.value = (tokens, at, _, env) => {
    const index = Number(tokens[at].info);
    const text = escapeHtml((env as ProseEnv).values.at(index) ?? "");
    return `<span class="value" data-inline="${index}">${text}</span>`;
  };
}
