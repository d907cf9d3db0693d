// Cross-references, such as `@fig-slope`, `[-@eq-mode]` and `\eqref{mode}`.
import type { Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { suggest } from "../../errors.js";
import { labelKind, type Label } from "./label-kinds.js";
import { faultAt, warnAt } from "./prose-context.js";
import { affixMark, renderAsLinkText } from "./prose-html.js";
import { factsOf, type Mention } from "./tokens.js";

export interface Targets {
  file: string;
  labels: ReadonlyMap<string, Label>;
  /** The keys of the bibliography, to suggest for a mistyped one. */
  works: readonly string[];
}

/** As in Quarto, `[Fig. @fig-a]` puts its own word in place of "Figure". `[see @fig-a]` does not. */
function replacesWord(prefix: string, { word }: Label): boolean {
  const last = prefix.split(/\s/).at(-1) ?? "";
  if (/^(see|cf\.?|compare|also|in|e\.g\.|i\.e\.|vgl\.|voir)$/i.test(last)) return false;
  const isAbbreviation = /^\p{L}+\.$/u.test(last);
  const isAlike = last.toLowerCase().startsWith(word.slice(0, 3).toLowerCase());
  return isAbbreviation || isAlike || (/^\p{Lu}\p{L}+$/u.test(last) && last === prefix);
}

function labelHtml({ word, number, title }: Label, short: boolean): string {
  if (number === "" && title) return `“${renderAsLinkText(title)}”`;
  return short || word === "" ? escapeHtml(number) : `${word}&nbsp;${escapeHtml(number)}`;
}

function withAffixes(html: string, { prefix, suffix, joint = "" }: Mention, space = " "): string {
  const before = prefix === undefined ? "" : affixMark(prefix) + space;
  return before + html + (suffix === undefined ? joint.trim() : joint + affixMark(suffix));
}

function mentionHtml(mention: Mention, label: Label, token: Token): string {
  const words =
    mention.prefix === undefined ? "" : (token.children?.[mention.prefix].content ?? "");
  const isOwnWord = words !== "" && label.number !== "" && replacesWord(words, label);
  const name = labelHtml(label, mention.short || isOwnWord);
  const text = token.markup === "\\eqref" ? `(${name})` : name;
  const link = `<a class="reference" href="#${escapeHtml(label.id)}">${text}</a>`;
  return withAffixes(link, mention, isOwnWord ? "&nbsp;" : " ");
}

function reportUnknown(key: string, token: Token, { file, labels, works }: Targets): void {
  const nearest = suggest(key, [...labels.keys(), ...works]);
  if (factsOf(token).lenient) {
    warnAt(token, file, `Nothing has the label "${key}".`, nearest);
    return;
  }
  const what = labelKind(key) ? "Nothing has the label" : "The bibliography has no";
  const problem = `${what} "${key}".`;
  const hint = `${nearest} For a plain at sign, write \\@.`;
  // Only a key that starts with a Latin letter or a digit is surely meant as one.
  if (/^\w/.test(key)) throw faultAt(token, file, problem, hint);
  warnAt(token, file, problem, hint);
}

/** Resolves a reference whose keys are not in the bibliography. */
export function resolveCrossReference(token: Token, targets: Targets): void {
  const { mentions = [] } = factsOf(token);
  const parts = mentions.map((mention) => {
    const { key } = mention;
    // `@Fig-a` starts a sentence.
    const label =
      targets.labels.get(key) ?? targets.labels.get(key[0].toLowerCase() + key.slice(1));
    if (label) return mentionHtml(mention, label, token);
    reportUnknown(key, token, targets);
    return withAffixes(escapeHtml(token.content || `@${key}`), mention);
  });
  factsOf(token).html = parts.join("; ");
}
