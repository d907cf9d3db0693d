import type { MarkdownIt, StateInline, Token } from "markdown-it";
import { escapeHtml } from "../../display/html.js";
import { suggest } from "../../errors.js";
import { faultAt, markLine, type ProseEnv } from "./prose-context.js";

interface Mention {
  key: string;
  prefix: string;
  /** Such as `, p. 12`. */
  suffix: string;
  yearOnly: boolean;
}

const key = String.raw`\w(?:[\w:.-]*\w)?`;
const bare = new RegExp(String.raw`(?<![\w/])@(${key})`, "y");
const bracketed = /\[([^[\]]*@[^[\]]*)\](?![([])/y;
const mention = new RegExp(String.raw`^\s*([^@]*\s)?(-)?@(${key})([^@]*)$`);
const isLabel = (name: string): boolean => /^(fig|tbl|sec|eq)-/.test(name);

function mentionsIn(text: string): Mention[] | undefined {
  const matches = text.split(";").map((part) => mention.exec(part));
  if (!matches.every((match) => match !== null)) return undefined;
  return matches.map((match) => ({
    prefix: match.at(1) ?? "",
    yearOnly: match.at(2) !== undefined,
    key: match[3],
    suffix: match[4],
  }));
}

function rule(state: StateInline, silent: boolean): boolean {
  const pattern = state.src[state.pos] === "[" ? bracketed : bare;
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  if (!match || pattern.lastIndex > state.posMax || state.linkLevel > 0) return false;
  const mentions = mentionsIn(pattern === bare ? match[0] : match[1]);
  if (!mentions) return false;
  if (!silent) {
    const token = state.push("reference", "a", 0);
    token.meta = { mentions, inBrackets: pattern === bracketed };
    markLine(token, state.src, state.pos);
  }
  state.pos += match[0].length;
  return true;
}

function link({ key, yearOnly }: Mention, token: Token, env: ProseEnv): string {
  const { labels, bibliography } = env;
  const label = labels.get(key);
  if (label !== undefined) return `<a class="reference" href="#${key}">${label}</a>`;
  const work = bibliography.cite(key);
  if (!work) {
    const known = [...labels.keys(), ...bibliography.keys()];
    const what = isLabel(key) ? "Nothing has the label" : "The bibliography has no";
    const hint = `${suggest(key, known)} For a plain at sign, write \\@.`;
    throw faultAt(token, env, `${what} "${key}".`, hint);
  }
  const year = token.meta?.inBrackets ? work.year : `(${work.year})`;
  const text = escapeHtml(yearOnly ? work.year : `${work.names} ${year}`);
  return `<a class="reference" href="#ref-${key}">${text}</a>`;
}

/** Pandoc's citations, `[@key, p. 3]` and `@key`, and Quarto's cross-references, `@fig-slope`. */
export function references(markdown: MarkdownIt): void {
  markdown.inline.ruler.before("link", "reference", rule);
  markdown.renderer.rules.reference = (tokens, at, _, env) => {
    const token = tokens[at];
    const mentions = token.meta?.mentions as Mention[];
    const html = mentions
      .map(
        (one) =>
          escapeHtml(one.prefix) + link(one, token, env as ProseEnv) + escapeHtml(one.suffix),
      )
      .join("; ");
    return token.meta?.inBrackets && !isLabel(mentions[0].key) ? `(${html})` : html;
  };
}
