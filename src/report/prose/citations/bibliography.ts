// Reads the works that a notebook can cite, from BibTeX, BibLaTeX, CSL-JSON and CSL-YAML.
import { isUtf8 } from "node:buffer";
import path from "node:path";
import { parse as parseYaml } from "yaml";
import { decode } from "../../../data/encoding.js";
import { InputError, messageOf } from "../../../errors.js";
import { readIfPresent, shownPath } from "../../../notebook/node/files.js";
import { isObject, objectOr } from "../../../objects.js";
import { warn } from "../../../warnings.js";
import { splitEntries } from "./bibtex-entries.js";
import { bibtexConverter, type PlacedEntry } from "./bibtex.js";
import type { CslItem } from "./works.js";

export interface Place {
  file: string;
  line: number | undefined;
}

/** The works by their keys. A work is converted when it is first asked for. */
export type Bibliography = ReadonlyMap<string, () => CslItem>;

export interface Sources {
  /** Paths from the notebook's folder. */
  files: readonly string[];
  /** The front matter's own `references`. */
  inline?: unknown;
}

interface Found extends Place {
  key: string;
  source: PlacedEntry | { item: CslItem };
}

const DATES = ["issued", "accessed", "original-date", "event-date"];
const NAMES = ["author", "editor", "translator"];

/** Pandoc lets YAML give a date as `2010-03` and a name as plain text. citeproc does not. */
function toItem(work: Record<string, unknown>, id: string): CslItem {
  const given = Object.fromEntries(Object.entries(work).filter(([, value]) => value !== null));
  const item: CslItem = { type: "document", ...given, id };
  if (typeof given.title === "number") item.title = String(given.title);
  for (const field of DATES.filter((name) => name in given)) {
    const date: unknown = [given[field]].flat()[0];
    const { year, month, day } = objectOr(date);
    const text = isObject(date) ? [year, month, day].filter(Boolean).join("-") : String(date);
    if (text === "") continue;
    const isNumeric = /^\d+(-\d+){0,2}$/.test(text);
    item[field] = isNumeric ? { "date-parts": [text.split("-").map(Number)] } : { literal: text };
  }
  for (const field of NAMES.filter((name) => name in given)) {
    const names: unknown[] = [given[field]].flat();
    item[field] = names.map((name) => (isObject(name) ? name : { literal: String(name) }));
  }
  return item;
}

function cslWorks(data: unknown, place: Place): Found[] {
  const list: unknown = isObject(data) ? (data.references ?? data.items ?? [data]) : data;
  if (!Array.isArray(list)) throw new InputError("This is not a list of works in CSL.", place);
  return list.map((work: unknown, index) => {
    const { id } = objectOr(work);
    if (typeof id !== "string" && typeof id !== "number") {
      throw new InputError(`Work ${index + 1} has no "id", which is the key to cite it by.`, place);
    }
    return { ...place, key: String(id), source: { item: toItem(objectOr(work), String(id)) } };
  });
}

function parseCsl(text: string, file: string): Found[] {
  const isJson = !/\.ya?ml$/i.test(file);
  let data: unknown;
  try {
    data = isJson ? JSON.parse(text) : parseYaml(text.replace(/^(---|\.\.\.)\s*$/gm, ""));
  } catch (error) {
    const reason = messageOf(error).split("\n")[0];
    const offset = /position (\d+)/.exec(reason)?.[1];
    const line = offset ? text.slice(0, Number(offset)).split("\n").length : undefined;
    throw new InputError(`This is not CSL-${isJson ? "JSON" : "YAML"}: ${reason}`, { file, line });
  }
  return cslWorks(data, { file, line: undefined });
}

/** Text that is not Unicode is read as Windows-1252, in which accented letters seldom come in runs. */
function warnOfCodePage(bytes: Buffer, text: string, file: string): void {
  const run = /[^\p{ASCII}]{3}|[ÃÂ][^\p{ASCII}]/u.exec(text);
  if (!run || isUtf8(bytes) || bytes.includes(0)) return;
  const line = text.slice(0, run.index).split("\n").length;
  const problem = `This is not UTF-8 text, so "${run[0]}" may be misread.`;
  warn(problem, { file, line, hint: "Save the file as UTF-8." });
}

async function readWorks(name: string, namedAt: Place): Promise<Found[]> {
  const file = shownPath(path.resolve(path.dirname(namedAt.file), name));
  const bytes = await readIfPresent(file);
  if (!bytes) {
    const hint = "Its path starts from the notebook's folder.";
    throw new InputError(`There is no bibliography "${name}".`, { ...namedAt, hint });
  }
  const text = decode(bytes).replace(/\r\n?/g, "\n").normalize("NFC");
  warnOfCodePage(bytes, text, file);
  if (/\.(json|ya?ml)$/i.test(name)) return parseCsl(text, file);
  const entries = splitEntries(text, file);
  if (entries.length === 0 && text.replace(/^\s*%.*/gm, "").trim() !== "") {
    const hint = "Export it as BibTeX or BibLaTeX (.bib), or as CSL-JSON (.json).";
    warn(`The bibliography "${name}" holds no work that can be read.`, { ...namedAt, hint });
  }
  return entries.map((entry) => ({ ...entry, file, source: { ...entry, file } }));
}

const isWork = ({ source }: Found): boolean =>
  "item" in source || (source.type !== "string" && source.type !== "preamble");

function refuseRepeats(works: readonly Found[]): void {
  const seen = new Set<string>();
  for (const { key, file, line } of works.filter(isWork)) {
    if (seen.has(key)) throw new InputError(`The key "${key}" is repeated.`, { file, line });
    seen.add(key);
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** Where two files have the same key, the later one counts. */
export async function loadBibliography(
  { files, inline }: Sources,
  namedAt: Place,
): Promise<Bibliography> {
  const lists: Found[][] = [];
  for (const name of files) lists.push(await readWorks(name, namedAt));
  if (inline !== undefined) lists.push(cslWorks(inline, namedAt));
  lists.forEach(refuseRepeats);

  const found = lists.flat();
  const entries = found.flatMap(({ source }) => ("item" in source ? [] : [source]));
  const works = new Map<string, () => CslItem>();
  const convert = entries.length > 0 ? await bibtexConverter(entries) : undefined;
  for (const { key, source } of found.filter(isWork)) {
    if ("item" in source) works.set(key, () => source.item);
    else if (convert)
      works.set(
        key,
        once(() => convert(source)),
      );
  }
  return works;
}
