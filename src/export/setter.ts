import type { FileMap } from "../files/folder-update.js";
import type { Formula } from "./portable-tex.js";
import type { Block, Inline } from "./pandoc-tree.js";
import type { Pandoc } from "./pandoc.js";
import type { Picture } from "./pictures.js";
import type { Grid } from "./table-grid.js";
import type { Typst } from "./typst.js";

/** A figure or table with a caption. */
export interface Exhibit {
  /** Its anchor, which may be empty. */
  id: string;
  word: "Figure" | "Table";
  /** As in the report, such as `3a`. It is empty where the exhibit has none. */
  number: string;
  caption: Inline[];
}

/** Blocks that a format may set in a style of their own. */
export type Role = "abstract" | "note" | "references";

/** What differs between the formats, as a manuscript is read from a report. */
export interface Setter {
  picture: (picture: Picture) => Inline;
  figure: (exhibit: Exhibit, content: Block[]) => Block[];
  table: (grid: Grid, exhibit?: Exhibit) => Block[];
  formula: (formula: Formula) => Inline[];
  heading: (level: number, id: string, content: Inline[]) => Block[];
  anchor: (id: string) => Inline[];
  anchored: (id: string, content: Block[]) => Block[];
  /** A link to an anchor. `target` is there if the anchor is that of something numbered. */
  crossReference: (id: string, content: Inline[], target?: { number: string }) => Inline[];
  pageBreak: Block;
  styled: (role: Role, content: Block[]) => Block[];
}

export interface Manuscript {
  title: Inline[];
  subtitle: Inline[];
  /** Each with the numbers of their affiliations. */
  authors: Inline[][];
  /** The lines under the authors: affiliations, addresses and the date. */
  byline: Inline[][];
  body: Block[];
  pictures: Picture[];
  /** The works in the list of references, as CSL-JSON. */
  works: object[];
  language: string;
}

export interface WriteOptions {
  /** The name of the main file. */
  fileName: string;
  pandoc: Pandoc;
  typst: Typst | undefined;
  /** A journal's Word file, whose styles are taken. */
  referenceDoc: Uint8Array | undefined;
}

export interface Format {
  /** Whether it is a folder with figures and a bibliography, and not one file. */
  isFolder: boolean;
  needsTypst: boolean;
  createSetter: () => Setter;
  write: (manuscript: Manuscript, options: WriteOptions) => Promise<FileMap>;
}
