import { z } from "zod";
import { InputError } from "../../errors.js";
import type { Notebook } from "../../notebook/notebook-types.js";
import type { Place } from "../prose/citations/bibliography.js";

const text = z.union([z.string(), z.number()], "expected text").transform(String);
const texts = z.union([z.array(z.string()), z.string().transform((one) => [one])], "expected text");

// Other keys pass, for Jupyter, Quarto and a project's own templates.
const schema = z.looseObject({
  title: text.optional(),
  subtitle: text.optional(),
  /** A sentence for the front page. */
  description: text.optional(),
  lang: z.string().default("en"),
  /** The heading under which the front page lists the report. */
  category: text.optional(),
  /** Its place on the front page; lower comes first. */
  order: z.number().default(1000),
  /** The bibliography's key for the paper that is replicated. */
  paper: z.string().optional(),
  bibliography: texts.default([]),
  /** Whom to credit for the data. */
  credit: text.optional(),
  /** Whether its claims count on the scoreboard. Those of an exercise should not. */
  scoreboard: z.boolean().default(true),
  "code-fold": z.boolean().default(true),
  /** Makes this notebook's title, and its cells tagged `front-page`, the top of the front page. */
  "site-title": text.optional(),
});

export type FrontMatter = z.infer<typeof schema> & {
  /** The names alone. The manuscript has the rest. */
  author: string[];
};

/** The keys that every report reads. */
export const REPORT_KEYS = Object.keys(schema.shape);

/** The line on which a key of the front matter stands. */
export function placeOfKey(notebook: Omit<Notebook, "cells">, key: string): Place {
  const { file, frontMatterText = "", frontMatterLine = 2 } = notebook;
  const nameOn = (line: string): string | undefined => /^["']?(.*?)["']?\s*:(\s|$)/.exec(line)?.[1];
  const offset = frontMatterText.split("\n").map(nameOn).indexOf(key);
  return { file, line: offset < 0 ? 1 : frontMatterLine + offset };
}

export function readFrontMatter(notebook: Notebook, author: string[] = []): FrontMatter {
  const { frontMatter } = notebook;
  const parsed = schema.safeParse(frontMatter);
  if (parsed.success) return { ...parsed.data, author };
  const [{ path, message }] = parsed.error.issues;
  const key = String(path[0]);
  const problem = `In the front matter, "${key}" cannot be ${JSON.stringify(frontMatter[key])}.`;
  throw new InputError(problem, {
    ...placeOfKey(notebook, key),
    hint: message.replace(/^.*expected/, "Expected"),
  });
}
