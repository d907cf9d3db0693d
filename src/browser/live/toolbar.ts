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
  showState(state: RunState): void;
  showEdits(edits: { any: boolean; depart: boolean }): void;
  /** A line about dropped files, or about an error that has no cell to stand under. */
  say(text: string): void;
}

const states: Record<RunState, string> = {
  running: "Running…",
  done: "Up to date. Shift+Enter runs a cell and all below it.",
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
  );
  find(".site-bar")?.append(bar);
  return {
    showState(state) {
      bar.dataset.state = state;
      status.textContent = states[state];
      stop.disabled = state !== "running";
    },
    showEdits({ any, depart }) {
      reset.disabled = !any;
      notice.hidden = !depart;
      document.body.classList.toggle("edited", depart);
    },
    say: (text) => message.replaceChildren(text),
  };
}
