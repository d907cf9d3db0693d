// Sets all citations of a report, and its list of references, in one pass of citeproc.
import type { Token } from "markdown-it";
import { escapeHtml } from "../../../display/html.js";
import { InputError, messageOf } from "../../../errors.js";
import { warnAt } from "../prose-context.js";
import { AFFIX_MARK, affixMark } from "../prose-html.js";
import { factsOf, type Mention } from "../tokens.js";
import type { Citation, CitationItem, CitationStyle, Engine } from "./citation-style.js";
import { namesOf, OTHERS, yearOf, type CslItem, type Reference } from "./works.js";

export interface Citing {
  token: Token;
  /** The number of the footnote that it stands in, or 0. */
  note: number;
}

export interface CiteSetting {
  file: string;
  style: CitationStyle;
  /** Every work of the list, cited or not. */
  items: CslItem[];
}

/** CSL cannot say "and others", so they are a name that is replaced by "et al." afterwards. */
const OTHERS_MARK = "\uE006";
const ADDRESS = /(?:https?:\/\/|\bdoi: ?(?=10\.))(?:&#38;|[^\s<])*[^\s<.,;]/g;

function forCiteproc(item: CslItem): CslItem {
  const copy = structuredClone(item);
  for (const name of [...(copy.author ?? []), ...(copy.editor ?? [])]) {
    if (name.literal === OTHERS) name.literal = OTHERS_MARK;
  }
  return copy;
}

function withEtAl(html: string, engine: Engine): string {
  const joint = `(?:,? (?:${engine.getTerm("and")}|&#38;) |[,;] )`;
  return html.replace(new RegExp(`${joint}${OTHERS_MARK}\\.?`, "g"), ` ${engine.getTerm("et-al")}`);
}

function itemOf({ key, prefix, suffix, joint = "", locator, short }: Mention): CitationItem {
  return {
    id: key,
    ...(prefix !== undefined && { prefix: `${affixMark(prefix)} ` }),
    ...(suffix !== undefined && { suffix: joint + affixMark(suffix) }),
    ...(locator && { locator: locator.text, label: locator.label }),
    ...(short && { "suppress-author": true }),
  };
}

function citationOf({ token, note }: Citing, index: number, { format }: CitationStyle): Citation {
  const isComposite = token.markup === "@" && format === "author-date";
  return {
    citationID: `citation-${index}`,
    citationItems: (factsOf(token).mentions ?? []).map(itemOf),
    properties: {
      noteIndex: format === "note" ? note : 0,
      ...(isComposite && { mode: "composite" }),
    },
  };
}

/** The words before and after a key stay outside its link, since they may hold links themselves. */
function linked(html: string, key: string): string {
  const link = (text: string): string =>
    `<a class="reference" href="#ref-${escapeHtml(key)}">${text}</a>`;
  const pieces = html.split(
    new RegExp(`((?:[,;:.]? )?${AFFIX_MARK.source.replace(/[()]/g, "")} ?)`),
  );
  const hasWords = (piece: string): boolean => /[\p{L}\d]/u.test(piece.replace(/<[^>]*>/g, ""));
  return pieces
    .map((piece, at) => (at % 2 === 0 && hasWords(piece) ? link(piece) : piece))
    .join("");
}

/** Links each part of a citation. Where the style has merged works, as in "1–3", it takes the first. */
function withLinks(html: string, works: CslItem[], delimiter: string): string {
  const [, open = "", inner = html, close = ""] =
    /^(<sup>|[([])([^]*)(<\/sup>|[)\]])$/.exec(html) ?? [];
  // The semicolon of an entity divides nothing.
  const parts = inner.replace(/(&#?\w+);/g, "$1\uE007").split(delimiter);
  const namedIn = (part: string): CslItem =>
    works.find((work) => part.includes(namesOf(work).split(" ")[0])) ?? works[0];
  const links = parts.map((part, at) => {
    const work = parts.length === works.length ? works[at] : namedIn(part);
    return linked(part.replaceAll("\uE007", ";"), work.id);
  });
  return open + links.join(delimiter) + close;
}

/** A citation as it reads in its sentence. Under some styles citeproc knows only one form of it. */
function inItsSentence(
  html: string,
  token: Token,
  first: CslItem,
  { format }: CitationStyle,
): string {
  const isInText = token.markup === "@";
  if (format === "numeric" && isInText) return `${escapeHtml(namesOf(first))} ${html}`;
  if (format !== "note" || token.markup === "note") return html;
  // It stands within a note that the author wrote, and so is no sentence of its own.
  const phrase = html.replace(/\.(<\/a>)?$/, "$1");
  return isInText ? phrase : `(${phrase})`;
}

function warnOfLostLocators(token: Token, html: string, file: string): void {
  for (const { key, locator } of factsOf(token).mentions ?? []) {
    const first = /\w+/.exec(locator?.text ?? "")?.[0];
    if (first === undefined || html.includes(first)) continue;
    const problem = `The citation style leaves out the place "${locator?.text}" in "${key}".`;
    warnAt(token, file, problem, `To show it as plain words, write [@${key}{}, …].`);
  }
}

function linkAddress(text: string): string {
  const address = text.replace(/^doi: ?/, "https://doi.org/").replaceAll('"', "%22");
  return `<a href="${address}">${text}</a>`;
}

/** An entry of the list without the blocks that citeproc lays it out in. */
function entryHtml(entry: string): string {
  const spaced = entry.replace(/<\/?div[^>]*>/g, " ").replace(/[ \n]+/g, " ");
  return spaced.trim().replace(ADDRESS, linkAddress);
}

function citeAll(
  engine: Engine,
  citings: readonly Citing[],
  { file, style, items }: CiteSetting,
): void {
  const byKey = new Map(items.map((item) => [item.id, item]));
  const citations = citings.map((citing, index) => citationOf(citing, index, style));
  const cited = new Set(
    citations.flatMap(({ citationItems }) => citationItems.map(({ id }) => id)),
  );
  const uncited = [...byKey.keys()].filter((key) => !cited.has(key));
  const results = engine.rebuildProcessorState(citations, "html", uncited);

  citings.forEach(({ token }, index) => {
    const text = withEtAl(results[index][2], engine);
    warnOfLostLocators(token, text, file);
    const { sortedItems = [] } = citations[index];
    const works = sortedItems.flatMap(([{ id }]) => byKey.get(id) ?? []);
    const html = withLinks(text, works, engine.citation.opt.layout_delimiter || "; ");
    factsOf(token).html = inItsSentence(html, token, works[0], style);
  });
}

function listAll(engine: Engine, items: readonly CslItem[]): Reference[] {
  const byKey = new Map(items.map((item) => [item.id, item]));
  const [list, entries] = engine.makeBibliography() || [{ entry_ids: [] }, []];
  return list.entry_ids.flatMap(([key], at) => {
    const csl = byKey.get(key);
    if (!csl) return [];
    const html = entryHtml(withEtAl(entries[at], engine));
    return { key, names: namesOf(csl), year: yearOf(csl), html, csl };
  });
}

/** Gives each citation its HTML, and gives back the references in the style's order. */
export function setCitations(citings: readonly Citing[], setting: CiteSetting): Reference[] {
  const { style, items } = setting;
  const references = style.withEngine(items.map(forCiteproc), (engine) => {
    try {
      citeAll(engine, citings, setting);
      return listAll(engine, items);
    } catch (error) {
      const hint = "Check the style, and that the cited works are valid CSL or BibTeX.";
      throw new InputError(`The citations cannot be set: ${messageOf(error)}`, {
        file: setting.file,
        hint,
      });
    }
  });
  return style.listStyle ? setCitations([], { ...setting, style: style.listStyle }) : references;
}
