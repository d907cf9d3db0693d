import type { MimeBundle, TableFiles } from "../host.js";
import type { Warning } from "../warnings.js";

/** A cell's `//|` options, under Quarto's names. */
export interface CellOptions {
  /** The cell's anchor. `fig-` and `tbl-` labels are numbered and can be cross-referenced. */
  label?: string;
  "fig-cap"?: string;
  "tbl-cap"?: string;
  /** The figure's text alternative. Default: its caption. */
  "fig-alt"?: string;
  /** The exhibit's number, such as `3a` or `A.1`, to follow a paper's own. Default: counted. */
  number?: string;
  /** Whether the report shows the code. Default: true. */
  echo?: boolean;
  /** Whether the report shows the outputs. Default: true. */
  output?: boolean;
  /** Whether the report shows the cell at all. Default: true. */
  include?: boolean;
  /** Whether the cell runs. Default: true. */
  eval?: boolean;
  /** Whether the code starts folded. Default: the front matter's `code-fold`, else true. */
  "code-fold"?: boolean;
  /** The words on the fold. Default: "Code". */
  "code-summary"?: string;
}

export interface Cell {
  kind: "code" | "markdown" | "raw";
  /** As Jupyter holds it: prose without its comment marks, code with its `//|` lines. */
  source: string;
  /** The line of the notebook's file on which the source starts, from 1. */
  line: number;
  tags: readonly string[];
  options: CellOptions;
  /** Jupyter's other metadata, with any `title` and `attachments`. Kept only for conversion. */
  metadata?: Record<string, unknown>;
}

export interface Notebook {
  /** The file, as messages should name it. */
  file: string;
  frontMatter: Record<string, unknown>;
  /** The front matter as it was written, so that conversion keeps its comments and layout. */
  frontMatterText?: string;
  /** The line of the file on which the first line of that text stands. */
  frontMatterLine?: number;
  cells: readonly Cell[];
}

export type Output =
  | { kind: "stream"; name: "stdout" | "stderr"; text: string }
  | { kind: "display"; data: MimeBundle }
  /** The value of a cell's last expression. */
  | { kind: "result"; data: MimeBundle };

export interface ExecutedCell extends Cell {
  outputs: Output[];
  /** The text of each `{ts}` expression of its prose or its caption, in order. */
  inlineValues: string[];
  /** Its `fig-alt`, with the values filled in. */
  alt?: string;
  /** Why the data cannot support it. A code cell says so in its last output too. */
  skipped?: string;
  /** Whether this run leaves it out, as `published-only` or `rerun-only`. Its values are then blank. */
  omitted?: boolean;
}

/** The text of each `{ts}` expression in the front matter, by field. */
export type FrontMatterValues = Partial<
  Record<"title" | "subtitle" | "description" | "abstract", string[]>
>;

export type ParameterValue = string | number | boolean | null | readonly ParameterValue[];

export interface Parameter {
  name: string;
  /** The value in the notebook. */
  published: ParameterValue;
  /** The value in this run. */
  value: ParameterValue;
}

/** A notebook that ran to its end. Plain data, so that it can cross between processes. */
export interface ExecutedNotebook extends Notebook {
  cells: readonly ExecutedCell[];
  /** They are evaluated after the last cell. */
  frontMatterValues?: FrontMatterValues;
  parameters: readonly Parameter[];
  /** The analysis tables that it used, by name. */
  tables: Record<string, TableFiles>;
  /** The text files and local modules that it read, by their path from its folder. */
  localFiles: Record<string, string>;
  /** The warnings that its cells gave rise to, in order. */
  warnings: readonly Warning[];
}

/** A notebook as its page receives it: all that is needed to run it again, and no outputs. */
export interface PublishedNotebook
  extends Notebook, Pick<ExecutedNotebook, "parameters" | "tables" | "localFiles"> {
  name: string;
  /** The HTML of the cells that the build left out, by position. Other parameters may show them. */
  omittedHtml: Record<number, string>;
  /** A script that holds the npm packages which its cells import, if there are any. */
  packageBundle?: string;
}
