// The front matter of a scholarly article, under Quarto's names.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { distance } from "fastest-levenshtein";
import { z } from "zod";
import { suggest } from "../../errors.js";
import type { Notebook } from "../../notebook/notebook-types.js";
import { warn } from "../../warnings.js";
import { readByline, type Byline } from "./authors.js";
import { placeOfKey, REPORT_KEYS } from "./front-matter.js";

const text = z.union([z.string(), z.number()], "expected text").transform(String);
const texts = z.union([z.array(text), text.transform((one) => [one])], "expected text");
const fixedDate = text.refine(
  (date) => !["today", "now", "last-modified"].includes(date),
  "expected a date such as 2024-05-01, so that every build gives the same page",
);

const fields = {
  date: fixedDate,
  abstract: text,
  "abstract-title": text,
  keywords: texts,
  thanks: text,
  csl: z.string(),
  nocite: texts,
  "number-sections": z.boolean(),
  "number-depth": z.number(),
  toc: z.boolean(),
  "toc-depth": z.number(),
  format: z.literal("html", "expected html; modal-age export writes the other formats"),
  "link-citations": z.literal(true, "expected true, since citations are always links"),
};

const OTHER_KEYS = [
  ...["author", "authors", "affiliation", "affiliations", "institute", "references"],
  // The front page, the export and Jupyter read these.
  ...["ways-in", "measure-page", "reference-doc", "jupyter"],
];
const HONOURED = [...REPORT_KEYS, ...Object.keys(fields), ...OTHER_KEYS];

export interface Manuscript extends Byline {
  date?: string;
  /** In Markdown, as `thanks` is. */
  abstract?: string;
  abstractTitle: string;
  thanks?: string;
  keywords: string[];
  csl?: string;
  /** The keys of works to list although nothing cites them. `*` stands for all. */
  nocite: string[];
  /** How many levels of heading are numbered. */
  numberDepth: number;
  /** The contents list the headings with up to this many `#`. Default: the two highest levels. */
  contentsDepth?: number;
}

export function readManuscript(notebook: Omit<Notebook, "cells">): Manuscript {
  /** A value of the wrong type only goes unheeded, because the page is right without it. */
  function field<Key extends keyof typeof fields>(
    key: Key,
  ): z.output<(typeof fields)[Key]> | undefined {
    const value = notebook.frontMatter[key];
    if (value === undefined || value === null) return undefined;
    const parsed = fields[key].safeParse(value);
    if (parsed.success) return parsed.data as z.output<(typeof fields)[Key]>;
    const problem = `In the front matter, "${key}" cannot be ${JSON.stringify(value)}, and is ignored.`;
    const hint = `${parsed.error.issues[0].message.replace(/^.*?expected/, "Expected")}.`;
    warn(problem, { ...placeOfKey(notebook, key), hint });
    return undefined;
  }
  field("format");
  field("link-citations");
  const nocite =
    field("nocite")
      ?.join(" ")
      .match(/@\{[^}]*\}|[^\s,;[\]]+/g) ?? [];
  return {
    ...readByline(notebook),
    date: field("date"),
    abstract: field("abstract"),
    abstractTitle: field("abstract-title") ?? "Abstract",
    thanks: field("thanks"),
    keywords: field("keywords") ?? [],
    csl: field("csl"),
    nocite: nocite.map((key) => key.replace(/^@\{(.*)\}$|^@/, "$1")),
    numberDepth: field("number-sections") ? (field("number-depth") ?? 6) : 0,
    contentsDepth: field("toc") === false ? 0 : field("toc-depth"),
  };
}

function ownTemplates(project: string): string {
  const folder = path.join(project, "templates");
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: "utf8" })
    : [];
  const templates = names.filter((name) => /\.(njk|html)$/.test(name));
  return templates.map((name) => readFileSync(path.join(folder, name), "utf8")).join("\n");
}

/** A key is heeded by us, by `{{< meta key >}}`, or by one of the project's own templates. */
export function warnOfUnheededKeys(notebook: Notebook, project: string): void {
  const others = Object.keys(notebook.frontMatter).filter((key) => !HONOURED.includes(key));
  if (others.length === 0) return;
  const templates = ownTemplates(project);
  const prose = notebook.cells.map(({ source }) => source).join("\n");
  const read = [
    ...templates.matchAll(/\.([\w$]+)|\[["']([^"']+)["']\]/g),
    ...prose.matchAll(/\{\{<\s*meta\s+([^\s.>]+)/g),
  ].map((match) => match.slice(1).join(""));
  for (const key of others.filter((name) => !read.includes(name))) {
    const isNear = HONOURED.some((known) => distance(known, key) <= Math.min(2, key.length / 3));
    const hint = isNear ? suggest(key, HONOURED) : "docs/writing.md lists the keys that have one.";
    warn(`In the front matter, "${key}" has no effect.`, { ...placeOfKey(notebook, key), hint });
  }
}
