import type { Token } from "markdown-it";
import { VEGA_LITE } from "../../display/mime.js";
import { objectOr } from "../../objects.js";
import { withoutOptions } from "../../notebook/cell-options.js";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import type { ProseContext } from "../prose/prose-context.js";
import { highlight } from "../prose/highlight.js";
import { parsePhrase, plainText, renderProse } from "../prose/markdown.js";
import { figureFiles } from "./figure-files.js";
import { exhibitKind, type ExhibitKind } from "./labels.js";
import { bundlesOf, outputsHtml } from "../../notebook/outputs-html.js";

/** A cell, as the templates see it. */
export interface CellView {
  /** Its position in the notebook. */
  index: number;
  id: string;
  kind: "code" | "markdown";
  tags: readonly string[];
  /** The prose, or the outputs. */
  html: string;
  exhibit?: { kind: ExhibitKind; name: string; caption: string };
  code?: { html: string; open: boolean; summary: string };
}

export interface CellSetting {
  index: number;
  id: string;
  /** Such as `Figure 3a`, if the cell is an exhibit. */
  name: string | undefined;
  prose: Token[];
  context: ProseContext;
  /** Whether code starts folded unless the cell says otherwise. */
  foldCode: boolean;
  /** Receives the downloads, by their paths from the report's folder. */
  files: Map<string, string>;
}

function codeView(cell: ExecutedCell, { foldCode }: CellSetting): CellView["code"] {
  const { options, tags, source } = cell;
  const code = withoutOptions(source).trim();
  if (options.echo === false || code === "") return undefined;
  const usual = tags.includes("solution")
    ? { fold: true, summary: "Solution" }
    : tags.includes("check")
      ? { fold: true, summary: "The check" }
      : tags.includes("exercise")
        ? { fold: false, summary: "Your turn" }
        : { fold: foldCode, summary: tags.includes("parameters") ? "Parameters" : "Code" };
  return {
    html: highlight(code),
    open: !(options["code-fold"] ?? usual.fold),
    summary: options["code-summary"] ?? usual.summary,
  };
}

function shownOutputs(cell: ExecutedCell, caption: string, { id, files }: CellSetting): string {
  if (cell.options.output === false) return "";
  const charts = bundlesOf(cell).filter((bundle) => VEGA_LITE in bundle);
  return outputsHtml(cell.outputs, (position) => {
    const chart = charts[position];
    const downloads = `figures/${id}${position === 0 ? "" : `~${position + 1}`}`;
    for (const [path, content] of figureFiles(downloads, chart)) files.set(path, content);
    const { description } = objectOr(chart[VEGA_LITE]);
    const described = typeof description === "string" ? description : plainText(caption);
    return { alt: cell.options["fig-alt"] ?? (described || "A chart"), downloads };
  });
}

/** Undefined for a cell that the report leaves out. */
export function cellView(cell: ExecutedCell, setting: CellSetting): CellView | undefined {
  const { index, id, name, prose, context } = setting;
  const { kind, tags, options, line } = cell;
  if (kind === "raw" || options.include === false) return undefined;
  if (kind === "markdown") {
    return { index, id, kind, tags, html: renderProse(prose, context, cell.inlineValues) };
  }
  const words = options["fig-cap"] ?? options["tbl-cap"] ?? "";
  const caption = renderProse(parsePhrase(words, line), context);
  const exhibit = exhibitKind(cell);
  return {
    index,
    id,
    kind,
    tags,
    html: shownOutputs(cell, caption, setting),
    exhibit: exhibit && name ? { kind: exhibit, name, caption } : undefined,
    code: codeView(cell, setting),
  };
}
