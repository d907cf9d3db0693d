import { skipNoteHtml } from "../../display/skip-cell.js";
import { withoutOptions } from "../../notebook/cell-options.js";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import { highlight } from "../prose/highlight.js";
import { plainText } from "../prose/markdown.js";
import { renderNote, renderPassage } from "../prose/prose-html.js";
import type { Note, Passage } from "../prose/tokens.js";
import { shownOutputs } from "./figure-files.js";
import { exhibitKind, type ExhibitKind } from "./labels.js";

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
  /** Its prose, or its caption. */
  passage: Passage;
  notes: readonly Note[];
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

/** A cell that the page holds back carries its own footnotes, so that they appear with it. */
function ownNotes({ passage, notes }: CellSetting): string {
  const own = notes.filter(({ home }) => home === passage && home.omitted);
  const items = own.map(
    (note) => `<li id="fn-${note.number}" value="${note.number}">${renderNote(note)}</li>`,
  );
  return own.length === 0 ? "" : `<ol class="footnotes">${items.join("")}</ol>`;
}

/** Undefined for a cell that the report leaves out. */
export function cellView(cell: ExecutedCell, setting: CellSetting): CellView | undefined {
  const { index, id, name, passage, files } = setting;
  const { kind, tags, options, skipped } = cell;
  if (kind === "raw" || options.include === false) return undefined;
  const words = renderPassage(passage) + ownNotes(setting);
  if (kind === "markdown") {
    return {
      index,
      id,
      kind,
      tags,
      html: skipped === undefined ? words : words + skipNoteHtml(skipped),
    };
  }
  const exhibit = exhibitKind(cell);
  return {
    index,
    id,
    kind,
    tags,
    html: shownOutputs(cell, { id, files, caption: plainText(words) }),
    exhibit: exhibit && name ? { kind: exhibit, name, caption: words } : undefined,
    code: codeView(cell, setting),
  };
}
