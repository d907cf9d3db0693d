import type { Cell, ExecutedCell, PublishedNotebook } from "../../notebook/notebook-types.js";

/** What the page asks of the worker, and what it gets back. */
export interface Requests {
  /** Gives the names that the library exports. */
  open: {
    ask: Pick<PublishedNotebook, "file" | "tables" | "localFiles" | "parameters">;
    answer: string[];
  };
  /** Gives the paths of all the raw files that the worker now has. */
  addFiles: { ask: File[]; answer: string[] };
  run: {
    ask: { cell: Cell; edited: boolean };
    answer: Pick<ExecutedCell, "outputs" | "inlineValues">;
  };
}

export type Request = {
  [Kind in keyof Requests]: { kind: Kind; ask: Requests[Kind]["ask"] };
}[keyof Requests];
export type Reply = { answer: unknown } | { error: string };
