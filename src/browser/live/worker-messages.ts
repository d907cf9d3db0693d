import type { TableFiles } from "../../host.js";
import type {
  Cell,
  ExecutedCell,
  FrontMatterValues,
  Output,
  Parameter,
  PublishedNotebook,
} from "../../notebook/notebook-types.js";
import type { Warning } from "../../warnings.js";

/** The reader's raw data, by their paths in a data folder. Blobs pass between threads uncopied. */
export type RawFiles = ReadonlyMap<string, Blob>;

/** Analysis tables that were computed from those files, by the key of their step. */
export type CachedTables = ReadonlyMap<string, TableFiles>;

/** What a worker starts from. */
export interface Opening {
  notebook: PublishedNotebook;
  rawFiles: RawFiles;
  cachedTables: CachedTables;
}

/** How the cells now stand to the published analysis. */
export interface Standing {
  /** The published parameters, with the values that the cells now give them. */
  parameters: readonly Parameter[];
  /** Whether any code differs, besides those values and the answers to exercises. */
  isEdited: boolean;
}

export interface CellResult extends Omit<ExecutedCell, keyof Cell> {
  warnings?: readonly Warning[];
  /** The message of the error that stopped the cell. */
  error?: string;
  /** The tables that it computed, which later workers need not compute again. */
  computed?: CachedTables;
}

export interface RunEnd {
  frontMatterValues: FrontMatterValues;
  /** Outputs that changed after their cell had ended, by its position. */
  revised: Map<number, Output[]>;
}

/** What the page asks of a worker, and what it gets back. */
export interface Requests {
  /** Gives the names that the library exports. */
  open: { ask: Opening; answer: string[] };
  /** Gives all the raw files that the worker now has. */
  addFiles: { ask: File[]; answer: RawFiles };
  run: { ask: Standing & { index: number; cell: Cell }; answer: CellResult };
  finish: { ask: null; answer: RunEnd };
}

export type Request = {
  [Kind in keyof Requests]: { kind: Kind; ask: Requests[Kind]["ask"] };
}[keyof Requests];
export type Reply = { answer: unknown } | { error: string };
