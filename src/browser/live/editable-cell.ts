import { withoutOptions } from "../../notebook/cell-options.js";
import type { Cell, Parameter } from "../../notebook/notebook-types.js";
import { holdsParameters } from "../../notebook/parameter-text.js";
import { isRunnable } from "../../notebook/runnable.js";
import { element, find } from "../dom.js";
import { createControls, type Controls } from "./controls.js";
import { createEditor, type EditorOptions } from "./editor.js";

export interface EditableOptions extends Pick<
  EditorOptions,
  "libraryNames" | "isImported" | "onRun"
> {
  /** The cell as it was built. */
  cell: Cell;
  /** Its source as the reader left it. */
  source: string;
  parameters: readonly Parameter[];
  onChange: (source: string) => void;
  /** Hears that a slider has moved, after `onChange` has. */
  onSlide: () => void;
}

/** Puts an editor in place of a cell's code, and gives a way to restore the published text. */
export function makeEditable(
  view: HTMLElement,
  options: EditableOptions,
): (() => void) | undefined {
  const { cell, source, parameters, onRun, onChange, onSlide } = options;
  const code = find("details.code > pre", view);
  if (!code || !isRunnable(cell) || cell.tags.includes("check")) return undefined;
  const published = withoutOptions(cell.source);
  const optionLines = cell.source.slice(0, cell.source.length - published.length);
  let controls: Controls | undefined;
  const editor = createEditor({
    ...options,
    code: source.slice(optionLines.length),
    firstLine: cell.line + optionLines.split("\n").length - 1,
    onChange(text) {
      onChange(optionLines + text);
      controls?.refresh();
    },
  });
  const details = code.closest("details");
  const button = element(
    "button",
    { type: "button", className: "run-cell", onclick: onRun },
    "Run",
  );
  code.replaceWith(editor.dom, button);
  if (holdsParameters(cell)) {
    controls = createControls(editor, parameters, (isSlider) => (isSlider ? onSlide() : onRun()));
    view.append(controls.element);
  } else if (details && cell.options["code-fold"] !== true) {
    details.open = true;
  }
  return () =>
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: published } });
}
