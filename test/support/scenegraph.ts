import { loadVega } from "../../src/display/node/vega.js";

/** Draws a specification, and gives its marks with their role, such as `mark` or `axis-label`. */
export async function marksOf(spec) {
  const { vega, vegaLite } = loadVega();
  const logger = vega.logger(vega.None);
  const compiled = vegaLite.compile(structuredClone(spec), { logger }).spec;
  const view = new vega.View(vega.parse(compiled), { renderer: "none" });
  await view.runAsync();
  const inside = (mark) =>
    mark.marktype === "group"
      ? mark.items.flatMap((group) => group.items.flatMap(inside))
      : [{ type: mark.marktype, role: mark.role, items: mark.items }];
  return inside(view.scenegraph().root);
}

export const itemsOf = (marks, role) =>
  marks.filter((mark) => mark.role === role).flatMap(({ items }) => items);
