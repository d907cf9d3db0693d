import type { MarkdownIt } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { inlineExpressions } from "../../notebook/inline.js";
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
