// What several formats set alike.
import { warn } from "../../warnings.js";
import {
  attributes,
  documentJson,
  link,
  metaInlines,
  span,
  type Block,
  type MetaValue,
} from "../pandoc-tree.js";
import type { Converted, Pandoc } from "../pandoc.js";
import type { Manuscript, Setter } from "../setter.js";

export const commonSetting: Pick<Setter, "heading" | "anchor" | "anchored" | "crossReference"> = {
  heading: (level, id, content) => [{ t: "Header", c: [level, attributes(id), content] }],
  anchor: (id) => [span(id)],
  anchored: (id, content) => (id === "" ? content : [{ t: "Div", c: [attributes(id), content] }]),
  crossReference: (id, content) => [link(content, `#${id}`)],
};

export function titleMeta({ title, subtitle, authors }: Manuscript): Record<string, MetaValue> {
  return {
    title: metaInlines(title),
    ...(subtitle.length > 0 && { subtitle: metaInlines(subtitle) }),
    author: { t: "MetaList", c: authors.map(metaInlines) },
  };
}

export interface Writing {
  blocks: Block[];
  meta?: Record<string, MetaValue>;
  options: Parameters<Pandoc>[0];
  files?: Parameters<Pandoc>[2];
}

/** Has Pandoc write a tree, and passes on whatever it warns of. */
export async function writeTree(
  pandoc: Pandoc,
  { blocks, meta, options, files }: Writing,
): Promise<Converted> {
  const converted = await pandoc({ from: "json", ...options }, documentJson(blocks, meta), files);
  for (const { pretty, type } of converted.messages) warn(`Pandoc says: ${pretty ?? type}`);
  return converted;
}
