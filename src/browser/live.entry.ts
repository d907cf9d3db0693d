// What "Edit and run" loads: it turns the page's cells into editors, and keeps their outputs current.
import { messageOf } from "../errors.js";
import { toIpynb } from "../notebook/ipynb.js";
import type { PublishedNotebook } from "../notebook/notebook-types.js";
import { isOverridden } from "../notebook/parameters.js";
import { writePercent } from "../notebook/percent.js";
import { element } from "./dom.js";
import { makeEditable } from "./live/editable-cell.js";
import { localStore, openEdits } from "./live/edits.js";
import { takeOverArticle } from "./live/live-article.js";
import { createRunner, type RunState } from "./live/runner.js";
import { changedCells, standingOf } from "./live/standing.js";
import { createToolbar } from "./live/toolbar.js";
import { startWorker } from "./live/worker-client.js";

declare const publishedNotebook: PublishedNotebook;

const LATER_EDITS =
  "This browser holds edits that a later version of this page made. They are left as they are, " +
  "and edits that you make now are lost when the page closes.";

const notebook = publishedNotebook;
const edits = openEdits(notebook.cells, localStore(location.pathname));
const article = takeOverArticle(notebook, (message) => toolbar.report(message));
let libraryNames: string[] = [];
/** The cells that the latest run was given. */
let cellsThatRan = edits.cells();
let outcome: { state: RunState; from: number } = { state: "running", from: 0 };

function showState(): void {
  const { state, from } = outcome;
  const firstUnrun = edits
    .cells()
    .findIndex(({ source }, at) => source !== cellsThatRan[at].source);
  if (state === "done" && firstUnrun >= 0) {
    toolbar.showState("changed");
    article.dimFrom(firstUnrun);
  } else {
    toolbar.showState(state);
    article.dimFrom(state === "failed" || state === "stopped" ? from : undefined);
  }
}

function showEdits(): void {
  const cells = edits.cells();
  const { parameters, isEdited } = standingOf(notebook, cells);
  toolbar.showEdits({
    canReset: cells.some(({ source }, index) => source !== notebook.cells[index].source),
    isChanged: changedCells(notebook, cells).length > 0,
    departs: isEdited || parameters.some(isOverridden),
  });
}

function showFiles(result: { paths: string[] } | { error: string }): void {
  if ("error" in result) {
    toolbar.say(result.error);
    return;
  }
  document.body.classList.add("own-data");
  const held = new Set(result.paths.map((path) => path.replace(/^hmd\/|\/\w+_1x1\.txt$/g, "")));
  toolbar.say(`Using your files for ${[...held].join(", ")}. They stay on this computer.`);
}

const runner = createRunner({
  notebook,
  startWorker,
  current() {
    cellsThatRan = edits.cells();
    return { cells: cellsThatRan, ...standingOf(notebook, cellsThatRan) };
  },
  onNames(names) {
    libraryNames = names;
  },
  onResult: article.showResult,
  onEnd: article.showEnd,
  onError: (message) => toolbar.report(message),
  onState(state, from) {
    outcome = { state, from };
    showState();
  },
  onFiles: showFiles,
});

function download(format: "ts" | "ipynb"): void {
  try {
    const text = (format === "ts" ? writePercent : toIpynb)({ ...notebook, cells: edits.cells() });
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    element("a", { href, download: `${notebook.name}.${format}` }).click();
  } catch (error) {
    toolbar.say(messageOf(error));
  }
}

function isImported(name: string): boolean {
  const importOfName = new RegExp(`import\\s*{[^}]*\\b${name}\\b[^}]*}`);
  return edits.cells().some(({ source }) => importOfName.test(source));
}

const restorers = edits.cells().map(({ source }, index) => {
  const view = article.views[index];
  if (!view) return undefined;
  return makeEditable(view, {
    cell: notebook.cells[index],
    source,
    parameters: notebook.parameters,
    libraryNames: () => libraryNames,
    isImported,
    onRun: () => runner.run(),
    onSlide: () => runner.preview(index),
    onChange(text) {
      edits.set(index, text);
      showEdits();
      showState();
    },
  });
});

const toolbar = createToolbar({
  run: () => runner.run(),
  stop: () => runner.stop(),
  addFiles: (files) => runner.addFiles(files),
  download,
  reset() {
    for (const restore of restorers) restore?.();
    runner.run();
  },
});
if (edits.areOfLaterVersion()) toolbar.say(LATER_EDITS);
showEdits();
runner.run();
