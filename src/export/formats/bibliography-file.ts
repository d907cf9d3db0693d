import { createRequire } from "node:module";

interface CitationPlugins {
  config: { get: (plugin: string) => { format: Record<string, boolean> } };
  output: { format: (name: string, works: object[]) => string };
}

/** The works that a manuscript lists, as a BibTeX file under their own keys, if there are any. */
export function bibliographyFile(works: object[]): [name: string, text: string][] {
  if (works.length === 0) return [];
  const load = createRequire(import.meta.url);
  const { plugins } = load("@citation-js/core") as { plugins: CitationPlugins };
  load("@citation-js/plugin-bibtex");
  // Pandoc's writer would not do: it drops the braces that mark the name of an organisation.
  Object.assign(plugins.config.get("@bibtex").format, {
    useIdAsLabel: true,
    checkLabel: false,
    asciiOnly: false,
  });
  return [["references.bib", plugins.output.format("bibtex", works)]];
}
