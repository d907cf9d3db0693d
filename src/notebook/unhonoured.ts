// What other tools honour on a cell, and a report would pass over in silence.
import { closest, distance } from "fastest-levenshtein";
import { suggest } from "../errors.js";
import { objectOr } from "../objects.js";
import { warn } from "../warnings.js";
import { warnOfOptions } from "./cell-options.js";
import type { Cell } from "./notebook-types.js";

const OUR_TAGS =
  `parameters published-only rerun-only claims findings front-page exercise check hint
  solution`.split(/\s+/);
/** A short tag is too like other words to be taken for misspelt. */
const SHORTEST_TO_CORRECT = 8;

/** Tags of Jupyter Book, nbconvert and jupytext, with the option that does their job here. */
const FOREIGN_TAGS: [RegExp, string][] = [
  [/^(remove|hide)[-_]cell$/, "include: false"],
  [/^remove[-_]input$/, "echo: false"],
  [/^hide[-_]input$/, "code-fold: true"],
  [/^(remove|hide)[-_]output$/, "output: false"],
  [/^(skip-execution|raises-exception|active-.*)$/, "eval: false"],
];

function adviceOnTag(tag: string, { kind }: Cell): string | undefined {
  const option = FOREIGN_TAGS.find(([pattern]) => pattern.test(tag))?.[1];
  if (option && kind === "code") return `Start the cell with //| ${option}.`;
  if (option) return "To keep prose out of the report, put it between <!-- and -->.";
  const nearest = closest(tag.toLowerCase(), OUR_TAGS);
  const slips = nearest.length < SHORTEST_TO_CORRECT ? 0 : 2;
  const isMisspelt = tag !== nearest && distance(tag.toLowerCase(), nearest) <= slips;
  return isMisspelt ? suggest(tag.toLowerCase(), OUR_TAGS) : undefined;
}

/** Warns of each tag, piece of metadata and option of a cell that has no effect here. */
export function warnOfUnhonoured(cell: Cell, file: string): void {
  const { tags, metadata = {} } = cell;
  // In a .ts file they stand on the marker, which is the line above the cell.
  const place = { file, line: file.endsWith(".ts") ? Math.max(cell.line - 1, 1) : cell.line };
  for (const tag of tags) {
    const hint = adviceOnTag(tag, cell);
    if (hint) warn(`The tag "${tag}" has no effect.`, { ...place, hint });
  }
  if (tags.includes("published-only") && tags.includes("rerun-only")) {
    warn(
      'A cell cannot be both "published-only" and "rerun-only". It shows only in a rerun.',
      place,
    );
  }
  if (cell.kind !== "code") return;
  if ("active" in metadata || objectOr(metadata.run_control).frozen === true) {
    const hint = "To keep it from running, start it with //| eval: false.";
    warn("This cell is marked as inactive or frozen, but it runs as it is written.", {
      ...place,
      hint,
    });
  }
  const { language } = metadata;
  if (typeof language === "string" && !/^(ts|js|(type|java)script)$/i.test(language)) {
    const hint = "Write it in TypeScript, or show it as a block of code in a [markdown] cell.";
    warn(`A cell in ${language} does not run.`, { ...place, hint });
  }
  warnOfOptions({ source: cell.source, file, line: cell.line });
}
