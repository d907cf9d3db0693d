// Finds a report's CSL style, and starts citeproc with it.
// citeproc is under the CPAL or the AGPL, so only the build may load it, never a page's bundle.
import { readFile } from "node:fs/promises";
import path from "node:path";
import { decode } from "../../../data/encoding.js";
import { messageOf } from "../../../errors.js";
import { sha256 } from "../../../hash.js";
import { readIfPresent } from "../../../notebook/node/files.js";
import { packageFolder } from "../../../notebook/node/package.js";
import { warn } from "../../../warnings.js";
import type { Place } from "./bibliography.js";
import type { CslItem } from "./works.js";

export interface CitationItem {
  id: string;
  prefix?: string;
  suffix?: string;
  locator?: string;
  label?: string;
  "suppress-author"?: boolean;
}

export interface Citation {
  citationID: string;
  citationItems: CitationItem[];
  properties: { noteIndex: number; mode?: "composite" };
  /** citeproc adds the items here, in the order in which it prints them. */
  sortedItems?: [{ id: string }, CitationItem][];
}

/** What we use of citeproc's engine. */
export interface Engine {
  rebuildProcessorState(
    citations: Citation[],
    format: "html",
    uncited: string[],
  ): [id: string, note: number, html: string][];
  makeBibliography(): [{ entry_ids: string[][] }, string[]] | false;
  getTerm(term: string): string;
  citation: { opt: { layout_delimiter?: string } };
}

interface Register {
  has(name: string): boolean;
  get(name: string): string;
  add(name: string, xml: string): void;
  list(): string[];
}

interface CslPlugin {
  templates: Register;
  locales: Register;
  engine(items: CslItem[], style: string, locale: string, format: "html"): Engine;
}

export interface CitationStyle {
  /** Whether a citation is a name and a year, a number, or a footnote. */
  format: "author-date" | "numeric" | "note";
  /** Lends the style's engine, which is built once and is emptied after each report. */
  withEngine<Result>(items: CslItem[], use: (engine: Engine) => Result): Result;
  /** The style that lists the references, where this one has no list, as some styles of notes do. */
  listStyle?: CitationStyle;
}

export interface StyleChoice {
  /** A file's path from the notebook's folder, or the name of a style that comes with us. */
  csl: string | undefined;
  lang: string;
}

const BUILT_IN: Partial<Record<string, string>> = {
  apa: "apa",
  harvard: "harvard1",
  vancouver: "vancouver",
};

const defaultStyle = (): Promise<string> =>
  readFile(path.join(packageFolder, "templates/author-date.csl"), "utf8");

async function textBeside({ file }: Place, name: string): Promise<string | undefined> {
  const bytes = await readIfPresent(path.resolve(path.dirname(file), name));
  return bytes && decode(bytes);
}

/** Throws what is wrong with the style, in words. */
async function styleText(csl: string, place: Place, plugin: CslPlugin): Promise<string> {
  const builtIn = BUILT_IN[csl];
  const xml = (await textBeside(place, csl)) ?? (builtIn && plugin.templates.get(builtIn));
  if (!xml) throw new Error("there is no such file");
  if (/<citation[\s>]/.test(xml) && /<\/style>/.test(xml)) return xml;
  const parent = /<link(?=[^>]*independent-parent)[^>]*href="[^"]*\/([^"/]+)"/.exec(xml)?.[1];
  throw new Error(
    parent ? `it only points to the style "${parent}"` : "it is not a whole CSL style",
  );
}

/** Other languages than the five that come with Citation.js need their file of terms. */
async function localeFor(lang: string, place: Place, { locales }: CslPlugin): Promise<string> {
  const { language, region = "" } = new Intl.Locale(
    /^[a-z]{2,3}(-[a-z]{2})?$/i.test(lang) ? lang : "en",
  ).maximize();
  const full = `${language}-${region}`;
  const xml = await textBeside(place, `locales-${full}.xml`);
  if (xml !== undefined) locales.add(full, xml);
  const known = locales.has(full)
    ? full
    : locales.list().find((name) => name.startsWith(`${language}-`));
  if (known !== undefined) return known;
  const hint = `Put CSL's file locales-${full}.xml beside the notebook.`;
  warn(`Citations are worded in English, since their terms in "${lang}" are not at hand.`, {
    ...place,
    hint,
  });
  return "en-US";
}

async function startStyle(xml: string, locale: string, plugin: CslPlugin): Promise<CitationStyle> {
  const name = await sha256(xml);
  plugin.templates.add(name, xml);
  function withEngine<Result>(items: CslItem[], use: (engine: Engine) => Result): Result {
    const engine = plugin.engine(items, name, locale, "html");
    try {
      return use(engine);
    } finally {
      engine.rebuildProcessorState([], "html", []);
    }
  }
  try {
    plugin.engine([], name, locale, "html");
  } catch (error) {
    throw new Error(`it is not valid CSL (${messageOf(error)})`, { cause: error });
  }
  const hasList = /<bibliography[\s>]/.test(xml);
  const listStyle = hasList ? undefined : await startStyle(await defaultStyle(), locale, plugin);
  const isNumeric =
    /citation-format="(numeric|label)"|<citation[^]*"citation-number"[^]*<\/citation>/.test(xml);
  const isNote = /<style[^>]*class="note"/.test(xml);
  return { format: isNote ? "note" : isNumeric ? "numeric" : "author-date", withEngine, listStyle };
}

/** A style that cannot be used is warned of, and the default stands in for it. */
export async function loadStyle(
  { csl, lang }: StyleChoice,
  placeOf: (key: string) => Place,
): Promise<CitationStyle> {
  const { plugins } = await import("@citation-js/core");
  await import("@citation-js/plugin-csl");
  const plugin = plugins.config.get("@csl") as CslPlugin;
  const locale = await localeFor(lang, placeOf("lang"), plugin);
  try {
    if (csl !== undefined)
      return await startStyle(await styleText(csl, placeOf("csl"), plugin), locale, plugin);
  } catch (error) {
    const hint =
      "Give the path of a .csl file from the notebook's folder, or apa, harvard or vancouver.";
    const problem = `The default style is used in place of "${csl}": ${messageOf(error)}.`;
    warn(problem, { ...placeOf("csl"), hint });
  }
  return startStyle(await defaultStyle(), locale, plugin);
}
