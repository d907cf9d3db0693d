import { isObject } from "../objects.js";
import type { MimeBundle } from "../host.js";
import { writeFrontMatter } from "./format/front-matter-block.js";
import { sortKeys } from "./format/json.js";
import { isRunnable } from "./runnable.js";
import type { Cell, ExecutedCell, ExecutedNotebook, Notebook, Output } from "./notebook-types.js";

export { parseIpynb } from "./format/ipynb-read.js";

const KERNEL = {
  kernelspec: { display_name: "TypeScript (modal-age)", language: "typescript", name: "modal-age" },
  language_info: { file_extension: ".ts", mimetype: "text/typescript", name: "typescript" },
};

/** Text as Jupyter stores it: a line an item, each with its line end. */
const toLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const toData = (bundle: MimeBundle): MimeBundle =>
  Object.fromEntries(
    Object.entries(bundle).map(([type, value]) => [
      type,
      typeof value === "string" && !type.endsWith("json") ? toLines(value) : value,
    ]),
  );

function toOutput(output: Output, count: number | null): object {
  if (output.kind === "stream") {
    return { name: output.name, output_type: "stream", text: toLines(output.text) };
  }
  const data = toData(output.data);
  return output.kind === "display"
    ? { data, metadata: {}, output_type: "display_data" }
    : { data, execution_count: count, metadata: {}, output_type: "execute_result" };
}

/** `count` is the cell's place among those that ran. */
function toCell(cell: Cell | ExecutedCell, id: string, count: number | null): object {
  const { attachments, ...metadata } = cell.metadata ?? {};
  const outputs = "outputs" in cell ? cell.outputs.map((one) => toOutput(one, count)) : [];
  return sortKeys({
    cell_type: cell.kind,
    id,
    metadata: sortKeys({ ...metadata, ...(cell.tags.length > 0 && { tags: cell.tags }) }),
    source: toLines(cell.source),
    ...(cell.kind === "code" ? { execution_count: count, outputs } : { attachments }),
  });
}

/** A notebook as the JSON of nbformat 4.5, with its outputs if it has run. */
export function toIpynb(notebook: Notebook | ExecutedNotebook): string {
  let count = 0;
  const cells = notebook.cells.map((cell: Cell, index) => {
    const ran = cell.kind === "code" && "outputs" in cell && isRunnable(cell);
    if (ran) count++;
    return toCell(cell, `cell-${index + 1}`, ran ? count : null);
  });
  const source = writeFrontMatter(notebook);
  if (source !== undefined) {
    cells.unshift(
      toCell({ kind: "raw", source, line: 1, tags: [], options: {} }, "front-matter", null),
    );
  }
  const { jupyter } = notebook.frontMatter;
  const metadata = sortKeys({ ...(isObject(jupyter) && jupyter), ...KERNEL });
  return `${JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }, null, 1)}\n`;
}
