import type { Element } from "domhandler";
import type { Anchors } from "./anchors.js";
import type { Block } from "./pandoc-tree.js";
import type { Picture } from "./pictures.js";
import type { Setter } from "./setter.js";

/** All that is at hand while a report's HTML is read into Pandoc's tree. */
export interface Reading {
  setter: Setter;
  anchors: Anchors;
  /** The TeX of each formula. */
  formulas: ReadonlyMap<Element, string>;
  /** The footnotes, by the anchor that their marks link to. */
  notes: ReadonlyMap<string, () => Block[]>;
  /** Receives the pictures, in order. */
  pictures: Picture[];
  /** The greatest height of a picture here, in inches. */
  pictureHeight: number;
}
