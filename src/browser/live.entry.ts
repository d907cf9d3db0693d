// What "Edit and run" loads: it turns the page's cells into editors, and keeps their outputs current.
import { messageOf } from "../errors.js";
import { toIpynb } from "../notebook/ipynb.js";
import { withoutOptions } from "../notebook/cell-options.js";
import { writePercent } from "../notebook/percent.js";
import { isRunnable } from "../notebook/runnable.js";
import type { PublishedNotebook } from "../notebook/notebook-types.js";
import { element, find } from "./dom.js";
import { createControls, type Controls } from "./live/controls.js";
import { createEditor } from "./live/editor.js";
import { openEdits } from "./live/edits.js";
import { showError, showResult } from "./live/show-outputs.js";
import { createRunner } from "./live/runner.js";
import { createToolbar } from "./live/toolbar.js";

declare const publishedNotebook: PublishedNotebook;

const notebook = publishedNotebook;
const edits = openEdits(notebook.cells);
const views = notebook.cells.map((_, index) => find(`[data-cell="${index}"]`));
let libraryNames: string[] = [];
let firstChanged = Infinity;

const runner = createRunner({
  notebook,
  current: () => ({ cells: edits.cells(), edited: edits.depart() }),
  onNames: (names) => (libraryNames = names),
  onResult(index, result) {
    const shown =
      notebook.cells[index].options.output === false ? { ...result, outputs: [] } : result;
    if (views[index]) showResult(views[index], shown);
  },
  onError: (index, message) =>
    views[index] ? showError(views[index], message) : toolbar.say(message),
  onState(state, from) {
    toolbar.showState(state);
    views.forEach((view, index) =>
      view?.classList.toggle("stale", state !== "running" && index >= from),
    );
  },
  onFiles(result) {
    if ("error" in result) {
      toolbar.say(result.error);
      return;
    }
    document.body.classList.add("own-data");
    const held = new Set(result.paths.map((path) => path.replace(/^hmd\/|\/\w+_1x1\.txt$/g, "")));
    toolbar.say(`Using your files for ${[...held].join(", ")}. They stay on this computer.`);
  },
});

function run(index: number, quick = false): void {
  runner.run(Math.min(index, firstChanged), { quick });
  firstChanged = Infinity;
}

function download(format: "ts" | "ipynb"): void {
  try {
    const text = (format === "ts" ? writePercent : toIpynb)({ ...notebook, cells: edits.cells() });
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href, download: `${notebook.name}.${format}` }).click();
  } catch (error) {
    toolbar.say(messageOf(error));
  }
}

const showEdits = (): void => toolbar.showEdits({ any: edits.any(), depart: edits.depart() });
const isImported = (name: string): boolean =>
  edits
    .cells()
    .some(({ source }) => new RegExp(`import\\s*{[^}]*\\b${name}\\b[^}]*}`).test(source));

/** Puts an editor in place of a cell's code, and gives a way to restore the published text. */
function makeEditable(index: number, view: HTMLElement, code: HTMLElement): () => void {
  const { source, line, tags } = notebook.cells[index];
  const options = source.slice(0, source.length - withoutOptions(source).length);
  let controls: Controls | undefined;
  const editor = createEditor({
    code: edits.cells()[index].source.slice(options.length),
    firstLine: line + options.split("\n").length - 1,
    libraryNames: () => libraryNames,
    isImported,
    onRun: () => run(index),
    onChange(text) {
      edits.set(index, options + text);
      firstChanged = Math.min(firstChanged, index);
      controls?.refresh();
      showEdits();
    },
  });
  const details = code.closest("details");
  code.replaceWith(
    editor.dom,
    element("button", { type: "button", className: "run-cell", onclick: () => run(index) }, "Run"),
  );
  if (tags.includes("parameters")) {
    controls = createControls(editor, notebook.parameters, (quick) => run(index, quick));
    view.append(controls.element);
  } else if (details) details.open = true;
  return () =>
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: source.slice(options.length) },
    });
}

const restorers = notebook.cells.flatMap((cell, index) => {
  const view = views[index];
  const isEditable = isRunnable(cell) && !cell.tags.includes("check");
  const code = view && isEditable ? find("details.code > pre", view) : null;
  return view && code ? makeEditable(index, view, code) : [];
});

const toolbar = createToolbar({
  run: () => run(0),
  stop: () => runner.stop(),
  addFiles: (files) => runner.addFiles(files),
  download,
  reset() {
    for (const restore of restorers) restore();
    runner.stop();
    // After the stopped run has wound up.
    setTimeout(run, 0, 0);
  },
});
showEdits();
run(0);
