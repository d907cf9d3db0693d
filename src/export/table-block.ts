import { range } from "d3-array";
import {
  attributes,
  lineBreak,
  plain,
  strong,
  type Alignment,
  type Block,
  type ColumnWidth,
  type Inline,
  type TreeRow,
} from "./pandoc-tree.js";
import type { Panel } from "./table-fit.js";
import { cellsOnlyIn, columnCount, spansOf, type GridCell } from "./table-grid.js";

export interface TableStyle {
  id?: string;
  classes?: string[];
  caption?: Inline[];
  /** Makes a cell's paragraph. Default: a plain one. */
  cell?: (content: Inline[], isHead: boolean) => Block;
}

const NO_BREAK_SPACE: Inline = { t: "Str", c: "\u00A0" };

/** A claim is our value and then the verdict with the printed one, and never breaks elsewhere. */
function claimContent(content: Inline[], gap: Inline): Inline[] {
  return content.map((inline) => {
    if (inline.t === "Strong") return strong(claimContent(inline.c, gap));
    return inline.t === "Space" ? gap : inline;
  });
}

function contentOf({ content, isClaim }: GridCell, stacksClaims: boolean): Inline[] {
  return isClaim ? claimContent(content, stacksClaims ? lineBreak : NO_BREAK_SPACE) : content;
}

export function tableBlock(panel: Panel, style: TableStyle = {}): Block {
  const { id = "", classes = [], caption = [], cell: setCell = plain } = style;
  const rowOf = (row: GridCell[], isHead: boolean): TreeRow => [
    attributes(),
    spansOf(row).map(({ cell, span }) => {
      const spanning = isHead ? "AlignCenter" : "AlignLeft";
      const alignment: Alignment = { t: span > 1 ? spanning : "AlignDefault" };
      const content = contentOf(cell, panel.stacksClaims);
      return [attributes(), alignment, 1, span, [setCell(content, isHead)]];
    }),
  ];
  const columns = range(columnCount(panel)).map((column): [Alignment, ColumnWidth] => {
    const sample = cellsOnlyIn([...panel.body, ...panel.head], column).find(
      ({ text }) => text !== "",
    );
    const share = panel.wraps ? panel.shares[column] : undefined;
    const width: ColumnWidth =
      share === undefined ? { t: "ColWidthDefault" } : { t: "ColWidth", c: share };
    return [{ t: sample?.alignment ?? "AlignLeft" }, width];
  });
  return {
    t: "Table",
    c: [
      attributes(id, classes),
      [null, caption.length > 0 ? [plain(caption)] : []],
      columns,
      [attributes(), panel.head.map((row) => rowOf(row, true))],
      [[attributes(), 0, [], panel.body.map((row) => rowOf(row, false))]],
      [attributes(), []],
    ],
  };
}
