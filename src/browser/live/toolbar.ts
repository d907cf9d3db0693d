import { element, find } from "../dom.js";
import type { RunState } from "./runner.js";

export interface Actions {
  run: () => void;
  stop: () => void;
  reset: () => void;
  download: (format: "ts" | "ipynb") => void;
  addFiles: (files: File[]) => void;
}

export interface Toolbar {
  showState(state: PageState): void;
  showEdits(edits: EditState): void;
  /** Shows a line that stays, as about dropped files. */
  say(text: string): void;
  /** Shows an error or a warning that has no cell to stand under, until the next run. */
  report(text: string): void;
}

/** The state of the latest run, or `changed` if a cell has been edited since it ended. */
type PageState = RunState | "changed";

interface EditState {
  canReset: boolean;
  /** Whether the analysis is not the one that the page was built from. */
  isChanged: boolean;
  /** Whether it is not the published one. */
  departs: boolean;
}

const states: Record<PageState, string> = {
  changed: "You have changes that have not run. Shift+Enter runs them.",
  running: "Running…",
  done: "Up to date. Shift+Enter runs the cells again.",
  failed: "A cell failed. What is dimmed is out of date.",
  stopped: "Stopped. What is dimmed is out of date.",
};

function acceptDrops(addFiles: Actions["addFiles"]): void {
  const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
    dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  // Captured, or an editor would paste the file's text.
  const onDrop = (event: DragEvent): void => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    addFiles([...(event.dataTransfer?.files ?? [])]);
  };
  addEventListener("drop", onDrop, { capture: true });
}

export function createToolbar(actions: Actions): Toolbar {
  const button = (label: string, onclick: () => void): HTMLButtonElement =>
    element("button", { type: "button", onclick }, label);
  const picker = element("input", { type: "file", multiple: true, hidden: true });
  picker.onchange = () => {
    actions.addFiles([...(picker.files ?? [])]);
    picker.value = "";
  };
  acceptDrops(actions.addFiles);
  const stop = button("Stop", actions.stop);
  const reset = button(
    "Reset",
    () => confirm("Discard all your edits to this page?") && actions.reset(),
  );
  const status = element("span", { className: "live-status", role: "status" });
  const notice = element(
    "p",
    { className: "live-notice", hidden: true },
    "Edited: this is no longer the published analysis, and gives no verdicts.",
  );
  const message = element("p", { className: "live-message", role: "status" });
  const faults = element("p", { className: "live-faults", role: "alert" });
  const bar = element(
    "div",
    { className: "live-bar" },
    button("Run all", actions.run),
    stop,
    reset,
    button("Save .ts", () => actions.download("ts")),
    button("Save .ipynb", () => actions.download("ipynb")),
    button("Add data files…", () => picker.click()),
    picker,
    status,
    notice,
    message,
    faults,
  );
  find(".site-bar")?.append(bar);
  // The stylesheet could ask `html:has(.live-bar)`, but that restyles the page at each new output.
  document.documentElement.classList.add("editing");
  return {
    showState(state) {
      bar.dataset.state = state;
      document.body.classList.toggle("run-incomplete", state !== "done");
      status.textContent = states[state];
      if (state === "running") faults.replaceChildren();
      stop.disabled = state !== "running";
    },
    showEdits({ canReset, isChanged, departs }) {
      reset.disabled = !canReset;
      notice.hidden = !(isChanged && departs);
      document.body.classList.toggle("edited", departs);
      document.body.classList.toggle("not-as-built", isChanged);
    },
    say: (text) => message.replaceChildren(text),
    report: (text) => faults.append(`${text}\n`),
  };
}
