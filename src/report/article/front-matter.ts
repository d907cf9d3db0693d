import { z } from "zod";
import { InputError } from "../../errors.js";
import type { Notebook } from "../../notebook/notebook-types.js";

const text = z.union([z.string(), z.number()], "expected text").transform(String);
const texts = z.union([z.array(z.string()), z.string().transform((one) => [one])], "expected text");

// Other keys pass, for Jupyter, Quarto and a project's own templates.
const schema = z.looseObject({
  title: text.optional(),
  subtitle: text.optional(),
  /** A sentence for the front page. */
  description: text.optional(),
  author: texts.default([]),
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

export type FrontMatter = z.infer<typeof schema>;

export function readFrontMatter({ file, frontMatter }: Notebook): FrontMatter {
  const parsed = schema.safeParse(frontMatter);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const key = String(path[0]);
  const problem = `In the front matter, "${key}" cannot be ${JSON.stringify(frontMatter[key])}.`;
  throw new InputError(problem, {
    file,
    line: 1,
    hint: message.replace(/^.*expected/, "Expected"),
  });
}
