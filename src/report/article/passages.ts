// Parses all the Markdown of a notebook: its prose, its captions and its front matter.
import type { Token } from "markdown-it";
import type {
  ExecutedCell,
  ExecutedNotebook,
  FrontMatterValues,
} from "../../notebook/notebook-types.js";
import type { Bibliography } from "../prose/citations/bibliography.js";
import { linkTargets, parsePhrase, parseProse, type ParseSetting } from "../prose/markdown.js";
import { warnAt } from "../prose/prose-context.js";
import { allTokens, attributeOf, closeOf, type Passage } from "../prose/tokens.js";
import { placeOfKey, type FrontMatter } from "./front-matter.js";
import type { Manuscript } from "./manuscript.js";

export interface Passages {
  /** For each cell, its prose or its caption. */
  cells: Passage[];
  head: Record<"title" | "subtitle" | "description" | "abstract" | "thanks" | "credit", Passage>;
  /** The heading that gave the title, if the front matter has none. */
  titleHeading?: Passage;
}

const LIST_HEADING = /^(references|bibliography|literature( cited)?|works cited)$/i;

function captionOf({ options, source, line }: ExecutedCell, setting: ParseSetting): Token[] {
  const words = options["fig-cap"] ?? options["tbl-cap"];
  if (words === undefined || options.include === false) return [];
  const offset = source.split("\n").findIndex((text) => /\| *(fig|tbl)-cap:/.test(text));
  return parsePhrase(words, line + Math.max(offset, 0), setting);
}

/** A link's name may be defined in any cell. Where several define it, a cell's own comes first. */
function parseCells(cells: readonly ExecutedCell[], setting: ParseSetting): Passage[] {
  const targets = cells.map(({ kind, source }) =>
    kind === "markdown" ? linkTargets(source) : undefined,
  );
  setting.references = {};
  for (const target of targets) Object.assign(setting.references, target?.headings);
  for (const target of targets) Object.assign(setting.references, target?.defined);
  return cells.map((cell, index) => {
    const own = { ...setting, references: { ...setting.references, ...targets[index]?.defined } };
    return {
      tokens:
        cell.kind === "markdown" ? parseProse(cell.source, cell.line, own) : captionOf(cell, own),
      values: cell.inlineValues,
      owner: index,
      omitted: cell.omitted,
      attachments: cell.metadata?.attachments,
    };
  });
}

const isShown = ({ type }: Token): boolean => type !== "nothing" && type !== "macros";

/** A notebook made in Jupyter has no front matter, and starts with its title. */
function takeTitle(prose: Passage[]): Passage | undefined {
  const first = prose.find(({ tokens }) => tokens.some(isShown));
  const at = first?.tokens.findIndex(isShown) ?? 0;
  if (first?.tokens[at].type !== "heading_open" || first.tokens[at].tag !== "h1") return undefined;
  return { ...first, tokens: [first.tokens.splice(at, 3)[1]] };
}

/** The page lists the references itself, so Pandoc's place for them and its heading would be empty. */
function dropReferencesPlace(prose: Passage[], cells: readonly ExecutedCell[], file: string): void {
  const last = prose.filter(({ tokens }) => tokens.length > 0).at(-1);
  for (const { tokens } of prose) {
    const place = tokens.findIndex(
      (token) => token.type === "box_open" && attributeOf(token, "id") === "refs",
    );
    const at = place >= 0 ? place : tokens.length;
    const isLast = tokens === last?.tokens && cells.length === Number(last.owner) + 1;
    if (place >= 0) {
      const [open] = tokens.splice(place, closeOf(tokens, place) - place + 1);
      if (tokens !== last?.tokens || tokens.slice(place).some(isShown)) {
        warnAt(open, file, "The references stand at the end of the page, not in this place.");
      }
    }
    const hasHeading = at >= 3 && tokens[at - 1].type === "heading_close";
    if (hasHeading && (place >= 0 || (isLast && LIST_HEADING.test(tokens[at - 2].content)))) {
      tokens.splice(at - 3, 3);
    }
  }
}

/** The front page shows these phrases too, where a footnote would have no text. */
function dropNotes(phrases: Passage[], file: string): void {
  for (const token of phrases.flatMap(({ tokens }) => allTokens(tokens))) {
    if (token.type !== "note") continue;
    const hint = 'Put its text under "thanks" in the front matter.';
    warnAt(
      token,
      file,
      "A title or a description cannot have a footnote, so it is left out.",
      hint,
    );
    Object.assign(token, { type: "nothing", children: null });
  }
}

export function parsePassages(
  notebook: ExecutedNotebook,
  written: Pick<FrontMatter, "title" | "subtitle" | "description" | "credit"> &
    Pick<Manuscript, "abstract" | "thanks">,
  works: Bibliography,
): Passages {
  const { file, frontMatter, frontMatterValues = {} } = notebook;
  const setting: ParseSetting = { isWork: (key) => works.has(key), frontMatter };
  const cells = parseCells(notebook.cells, setting);
  const prose = cells.filter((_, index) => notebook.cells[index].kind === "markdown");

  function field(key: keyof typeof written, parse = parsePhrase): Passage {
    const owner = key as keyof FrontMatterValues;
    const { line = 1 } = placeOfKey(notebook, key);
    const source = written[key];
    if (!source) return { tokens: [], values: [] };
    const values = frontMatterValues[owner];
    // Where no expression was evaluated, as in the credit, one is shown as code.
    const text = values ? source : source.replace(/`(\{ts\}\s[^`]*)`/g, "``$1``");
    return { tokens: parse(text, line, setting), values: values ?? [], owner };
  }
  const titleHeading = written.title ? undefined : takeTitle(prose);
  const head = {
    title: titleHeading ?? field("title"),
    subtitle: field("subtitle"),
    description: field("description"),
    thanks: field("thanks"),
    abstract: field("abstract", parseProse),
    credit: field("credit"),
  };
  dropNotes([head.title, head.description, head.credit], file);
  if (works.size > 0) dropReferencesPlace(prose, notebook.cells, file);
  return { cells, head, titleHeading };
}
