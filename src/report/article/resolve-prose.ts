// Resolves all that the prose of a report refers to: notes, labels, works, pictures and files.
import type { Token } from "markdown-it";
import { InputError, suggest } from "../../errors.js";
import type { Cell, ExecutedNotebook } from "../../notebook/notebook-types.js";
import { warn } from "../../warnings.js";
import type { Bibliography } from "../prose/citations/bibliography.js";
import { loadStyle, type CitationStyle } from "../prose/citations/citation-style.js";
import { setCitations } from "../prose/citations/cite.js";
import { citationsAsNotes } from "../prose/citations/note-citations.js";
import type { Reference } from "../prose/citations/works.js";
import { linkNotes } from "../prose/footnotes.js";
import { describePicture, embedPicture } from "../prose/images.js";
import { anchorOf, leadToHeading } from "../prose/internal-links.js";
import { resolveLocalLink, type LinkSetting } from "../prose/local-links.js";
import { typesetAll } from "../prose/maths.js";
import { warnAt } from "../prose/prose-context.js";
import { resolveCrossReference } from "../prose/references.js";
import {
  allTokens,
  factsOf,
  inReadingOrder,
  type Note,
  type Passage,
  type PlacedToken,
} from "../prose/tokens.js";
import { placeOfKey, type FrontMatter } from "./front-matter.js";
import { outline, type Outline } from "./labels.js";
import type { Manuscript } from "./manuscript.js";
import type { Passages } from "./passages.js";

export interface ProseSetting {
  notebook: ExecutedNotebook;
  frontMatter: FrontMatter;
  manuscript: Manuscript;
  works: Bibliography;
  links: LinkSetting;
}

export interface ResolvedProse extends Outline {
  notes: Note[];
  references: Reference[];
  /** The TeX of each formula that defines a macro, in order. */
  macros: string[];
  links: Token[];
}

export const standsOnTop = ({ kind, tags }: Pick<Cell, "kind" | "tags">): boolean =>
  kind === "markdown" && (tags.includes("claims") || tags.includes("findings"));

const isLink = ({ type, tag }: Token): boolean =>
  type === "link_open" || (type === "html_tag" && tag === "a");

/** The passages as a reader meets them. Those that the page holds back come last. */
function inPageOrder({ cells, head }: Passages, notebook: ExecutedNotebook): Passage[] {
  const { credit, ...top } = head;
  const rank = (at: number): number =>
    cells[at].omitted ? 2 : standsOnTop(notebook.cells[at]) ? 0 : 1;
  const order = [...cells.keys()].sort((a, b) => rank(a) - rank(b));
  return [...Object.values(top), ...order.map((at) => cells[at]), credit];
}

function warnOfFlags(passages: readonly Passage[], file: string): void {
  for (const token of passages.flatMap(({ tokens }) => allTokens(tokens))) {
    for (const { problem, hint } of factsOf(token).problems ?? [])
      warnAt(token, file, problem, hint);
  }
}

/** The keys that the front matter adds to the references. */
function listedKeys({
  notebook,
  frontMatter: { paper },
  manuscript,
  works,
}: ProseSetting): string[] {
  if (paper !== undefined && !works.has(paper)) {
    const details = { ...placeOfKey(notebook, "paper"), hint: suggest(paper, works.keys()) };
    throw new InputError(`The bibliography has no paper "${paper}".`, details);
  }
  const nocite = manuscript.nocite.flatMap((key) => (key === "*" ? [...works.keys()] : [key]));
  for (const key of nocite.filter((one) => !works.has(one))) {
    const details = { ...placeOfKey(notebook, "nocite"), hint: suggest(key, works.keys()) };
    warn(`The bibliography has no "${key}", which nocite names.`, details);
  }
  return [...(paper === undefined ? [] : [paper]), ...nocite];
}

/** The works that a token cites. A link to a work's entry cites it too. */
function citedKeys(token: Token, works: Bibliography): string[] {
  const linked = isLink(token) ? /^ref-(.+)/.exec(anchorOf(token) ?? "")?.slice(1) : undefined;
  const keys = linked ?? factsOf(token).mentions?.map(({ key }) => key) ?? [];
  return token.markup.startsWith("\\") ? [] : keys.filter((key) => works.has(key));
}

const isCitation = (token: Token, works: Bibliography): boolean =>
  token.type === "reference" && citedKeys(token, works).length > 0;

/** citeproc is slow to load, so a report that cites nothing does without it. */
async function styleFor(
  page: Passage[],
  listed: string[],
  setting: ProseSetting,
): Promise<CitationStyle | undefined> {
  const { notebook, frontMatter, manuscript, works } = setting;
  const cites = inReadingOrder(page).some(({ token }) => citedKeys(token, works).length > 0);
  if (!cites && listed.length === 0) return undefined;
  const choice = { csl: manuscript.csl, lang: frontMatter.lang };
  return loadStyle(choice, (key) => placeOfKey(notebook, key));
}

function cite(
  tokens: PlacedToken[],
  notes: Note[],
  listed: string[],
  style: CitationStyle,
  setting: ProseSetting,
): Reference[] {
  const { notebook, works } = setting;
  const citings = tokens
    .filter(({ token }) => isCitation(token, works))
    .map(({ token, passage }) => ({
      token,
      note: notes.find((note) => note.passage === passage)?.number ?? 0,
    }));
  const keys = new Set([...tokens.flatMap(({ token }) => citedKeys(token, works)), ...listed]);
  const items = [...keys].flatMap((key) => works.get(key)?.() ?? []);
  return setCitations(citings, { file: notebook.file, style, items });
}

/** A reference to a section shows its heading, so the references in headings come first. */
function crossReference(
  tokens: PlacedToken[],
  { labels, headings }: Outline,
  { notebook, works }: ProseSetting,
): void {
  const targets = { file: notebook.file, labels, works: [...works.keys()] };
  const inHeadings = headings.flatMap(({ words }) => allTokens(words.tokens));
  for (const token of new Set([...inHeadings, ...tokens.map((placed) => placed.token)])) {
    if (token.type === "reference" && !isCitation(token, works))
      resolveCrossReference(token, targets);
  }
}

function placePictures(tokens: PlacedToken[], file: string): void {
  tokens.forEach((placed, at) => {
    if (placed.token.type !== "image") return;
    // The caption of a figure follows the paragraph that holds its picture.
    const [, caption, words] = tokens.slice(at + 1, at + 4).map(({ token }) => token) as Partial<
      Token[]
    >;
    describePicture(placed, caption?.type === "caption_open" ? words : undefined);
    embedPicture(placed, file);
  });
}

export async function resolveProse(
  passages: Passages,
  setting: ProseSetting,
): Promise<ResolvedProse> {
  const { notebook, manuscript, works } = setting;
  const { file, cells } = notebook;
  const head = Object.values(passages.head);
  const page = inPageOrder(passages, notebook);
  warnOfFlags([...head, ...passages.cells], file);

  const listed = listedKeys(setting);
  const style = await styleFor(page, listed, setting);
  if (style?.format === "note") {
    for (const passage of [passages.head.abstract, ...passages.cells])
      citationsAsNotes(passage, works);
  }
  const notes = linkNotes(page, file);
  const numbered = outline({
    file,
    cells,
    passages: passages.cells,
    head,
    numberDepth: manuscript.numberDepth,
  });
  // The front matter comes last here, so that it can use the macros of any cell.
  const macros = typesetAll(inReadingOrder([...passages.cells, ...head]), {
    file,
    labels: numbered.labels,
  });

  const tokens = inReadingOrder(page);
  const references = style ? cite(tokens, notes, listed, style, setting) : [];
  crossReference(tokens, numbered, setting);
  placePictures(tokens, file);

  const links = tokens.map(({ token }) => token).filter(isLink);
  const headings = numbered.headings.map(({ id, words }) => ({
    id,
    words: words.tokens[0].content,
  }));
  for (const link of links) {
    resolveLocalLink(link, setting.links);
    leadToHeading(link, headings, numbered.taken);
  }
  return { ...numbered, notes, references, macros, links };
}
