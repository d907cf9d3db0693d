import { readFile } from "node:fs/promises";
import path from "node:path";
import { decode } from "../../data/encoding.js";
import { InputError, messageOf, type InputErrorDetails } from "../../errors.js";
import { describeWork, type CslItem, type Work } from "./works.js";

export interface Bibliography {
  keys(): string[];
  /** Looks a work up, and notes that the report cites it. */
  cite(key: string): Work | undefined;
  /** The works cited so far, by author and year. */
  cited(): Work[];
}

async function parseBibtex(text: string, file: string): Promise<Work[]> {
  const { Cite } = await import("@citation-js/core");
  await import("@citation-js/plugin-bibtex");
  let items: CslItem[];
  try {
    items = new Cite(text, { forceType: "@biblatex/text", generateGraph: false }).data as CslItem[];
  } catch (error) {
    const message = messageOf(error).split("\n")[0];
    const line = /at line (\d+)/.exec(message)?.[1];
    const problem = `This is not BibTeX: ${message.replace(/ at line.*/, "")}.`;
    throw new InputError(problem, { file, line: line === undefined ? undefined : Number(line) });
  }
  const works = items.map(describeWork);
  const repeated = works.find(({ key }, at) => works.findIndex((work) => work.key === key) < at);
  if (!repeated) return works;
  const line = text.slice(0, text.lastIndexOf(`${repeated.key},`)).split("\n").length;
  throw new InputError(`The key "${repeated.key}" is repeated.`, { file, line });
}

/** Reads the BibTeX files that a notebook names, by their paths from its folder. */
export async function loadBibliography(
  files: readonly string[],
  namedAt: InputErrorDetails & { file: string },
): Promise<Bibliography> {
  const works = new Map<string, Work>();
  for (const name of files) {
    const file = path.join(path.dirname(namedAt.file), name);
    const bytes = await readFile(file).catch(() => {
      const hint = "Its path starts from the notebook's folder.";
      throw new InputError(`There is no bibliography "${name}".`, { ...namedAt, hint });
    });
    for (const work of await parseBibtex(decode(bytes), file)) works.set(work.key, work);
  }
  const cited = new Set<Work>();
  return {
    keys: () => [...works.keys()],
    cite(key) {
      const work = works.get(key);
      if (work) cited.add(work);
      return work;
    },
    cited: () =>
      [...cited].sort((a, b) => `${a.names} ${a.year}`.localeCompare(`${b.names} ${b.year}`, "en")),
  };
}
