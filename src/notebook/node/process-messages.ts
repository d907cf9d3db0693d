import type { Warning } from "../../warnings.js";
import type { CellError } from "../code/cell-error.js";
import type { ExecutedNotebook, Notebook, Parameter } from "../notebook-types.js";
import type { NotebookLocation } from "./location.js";

/** The one message that a notebook's process receives. */
export interface Job {
  notebook: Notebook;
  location: NotebookLocation;
  dataFolder: string;
  parameters: readonly Parameter[];
  timeoutSeconds: number;
  /** The process to die with. */
  parent: number;
}

export type Report =
  | { kind: "progress"; done: number }
  | { kind: "done"; executed: ExecutedNotebook }
  | {
      kind: "failed";
      error: Pick<CellError, "problem" | "frames" | "kind">;
      warnings: readonly Warning[];
    };

export const outOfTime = (seconds: number): string =>
  `The notebook was still running here at its time limit of ${seconds} s.`;

/** A delay for `setTimeout`, which fires at once if given more than it can count. */
export const toDelay = (seconds: number): number => Math.min(seconds * 1000, 2 ** 31 - 1);
