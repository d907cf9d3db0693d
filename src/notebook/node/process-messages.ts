import type { CachePlace } from "../../files/cache.js";
import type { Warning } from "../../warnings.js";
import type { CellError } from "../code/cell-error.js";
import type { ExecutedNotebook, Notebook, Parameter } from "../notebook-types.js";
import type { NotebookLocation } from "./location.js";
import type { OwnFile } from "./own-files.js";

/** The argument of a process that is started before there is a job for it. */
export const SPARE = "--spare";

/** The one message that a notebook's process receives. */
export interface Job {
  notebook: Notebook;
  location: NotebookLocation;
  dataFolder: string;
  parameters: readonly Parameter[];
  timeoutSeconds: number;
  cache?: CachePlace;
  /** The process to die with. */
  parent: number;
}

/** A notebook that ran in a process of its own, where its use of the disk can be seen. */
export interface ExecutedOnDisk extends ExecutedNotebook {
  /** What its cells read for themselves, as through `node:fs`. */
  ownFiles?: readonly OwnFile[];
}

export type Report =
  | { kind: "progress"; done: number }
  | { kind: "done"; executed: ExecutedOnDisk }
  | {
      kind: "failed";
      error: Pick<CellError, "problem" | "frames" | "kind">;
      warnings: readonly Warning[];
    };

export const outOfTime = (seconds: number): string =>
  `The notebook was still running here at its time limit of ${seconds} s.`;

/** A delay for `setTimeout`, which fires at once if given more than it can count. */
export const toDelay = (seconds: number): number => Math.min(seconds * 1000, 2 ** 31 - 1);
