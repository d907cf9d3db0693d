import { space, strong, words, type Inline } from "./pandoc-tree.js";
import type { Exhibit } from "./setter.js";

/** A caption that starts with the exhibit's name in bold. `number` may be a field of Word's. */
export function namedCaption(exhibit: Exhibit, number = words(exhibit.number)): Inline[] {
  if (exhibit.number === "") return exhibit.caption;
  const name = [...words(`${exhibit.word}\u00A0`), ...number, ...words(".")];
  return [strong(name), space, ...exhibit.caption];
}

/** What stands above the further columns of a table that is too wide for the page. */
export function continuedCaption(exhibit: Exhibit | undefined): Inline[] {
  const name = exhibit?.number ? `Table\u00A0${exhibit.number}` : "The table above";
  return [{ t: "Emph", c: words(`${name}, with its further columns.`) }];
}
