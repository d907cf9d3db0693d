import { parseDocument, stringify } from "yaml";
import type { Source } from "../code/cell-error.js";
import type { Notebook } from "../notebook-types.js";
import { readFields } from "./yaml.js";

export type FrontMatter = Pick<Notebook, "frontMatter" | "frontMatterText" | "frontMatterLine">;

/** Reads the YAML between the two `---` lines. */
export function readFrontMatter(yaml: Source): FrontMatter {
  const fields = readFields(yaml, "the front matter", "core");
  const frontMatter = Object.fromEntries(fields.map(({ name, value }) => [name, value]));
  return { frontMatter, frontMatterText: yaml.source, frontMatterLine: yaml.line };
}

/** The front matter with its `---` lines, or undefined if there is none. */
export function writeFrontMatter({
  frontMatter,
  frontMatterText,
}: FrontMatter): string | undefined {
  if (frontMatterText === undefined && Object.keys(frontMatter).length === 0) return undefined;
  const yaml = frontMatterText ?? stringify(frontMatter).trimEnd();
  return yaml === "" ? "---\n---" : `---\n${yaml}\n---`;
}

/** The front matter with one field set, and its comments kept. */
export function withField(given: FrontMatter, name: string, value: unknown): FrontMatter {
  const yaml = parseDocument(given.frontMatterText ?? "");
  yaml.set(name, value);
  return {
    frontMatter: { ...given.frontMatter, [name]: value },
    frontMatterText: yaml.toString({ lineWidth: 0 }).trimEnd(),
  };
}
