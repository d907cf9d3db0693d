// GitHub's Markdown, in a folder with its figures.
import { range } from "d3-array";
import { namedCaption } from "../captions.js";
import { asInnerEnvironment } from "../portable-tex.js";
import {
  attributes,
  displayMath,
  inlineMath,
  joined,
  lineBreak,
  paragraph,
  plain,
  rawInline,
  space,
  words,
  type Block,
  type Inline,
} from "../pandoc-tree.js";
import { imageAt, type Picture } from "../pictures.js";
import type { Exhibit, Format, Manuscript, Setter } from "../setter.js";
import { tableBlock } from "../table-block.js";
import { columnCount, type Grid, type GridCell } from "../table-grid.js";
import { bibliographyFile } from "./bibliography-file.js";
import { commonSetting, writeTree } from "./common-setting.js";

const pathOf = ({ name, type }: Picture): string => `figures/${name}.${type}`;
const anchor = (id: string): Inline[] =>
  id === "" ? [] : [rawInline("html", `<a id="${id}"></a>`)];
const captionOf = (exhibit: Exhibit): Block => paragraph(namedCaption(exhibit));

function anchored(id: string, content: Block[]): Block[] {
  const first = content.at(0);
  if (id === "") return content;
  if (first?.t !== "Para") return [paragraph(anchor(id)), ...content];
  return [paragraph([...anchor(id), ...first.c]), ...content.slice(1)];
}

/** GitHub ends a cell at a bar, even inside a formula or code. */
function forPipeTable(inline: Inline): Inline {
  if (inline.t === "LineBreak") return rawInline("html", "<br>");
  if (inline.t === "Math")
    return inlineMath(inline.c[1].replaceAll("\\|", "\\Vert ").replaceAll("|", "\\vert "));
  if (inline.t === "Code")
    return { t: "Code", c: [inline.c[0], inline.c[1].replaceAll("|", "\\|")] };
  if (inline.t === "Strong" || inline.t === "Emph")
    return { t: inline.t, c: inline.c.map(forPipeTable) };
  return inline;
}

/** A pipe table has one row of headings, no spans and no line breaks. */
function asPipeGrid(grid: Grid): Grid {
  const copyOf = (cell: GridCell, content: Inline[]): GridCell => ({
    ...cell,
    content: content.map(forPipeTable),
  });
  const headings = range(columnCount(grid)).map((column): GridCell => {
    const stacked = grid.head.map((row) => row[column].content).filter(({ length }) => length > 0);
    const sample = (grid.head.at(-1) ?? grid.body[0])[column];
    return copyOf(sample, joined(stacked, [...words(":"), space]));
  });
  const body = grid.body.map((row) =>
    row.map((cell, column) => {
      const isSpanning = row.indexOf(cell) !== row.lastIndexOf(cell);
      // The heading of a group of rows must not decide how its column is aligned.
      const text = isSpanning ? "" : cell.text;
      return { ...copyOf(cell, cell === row[column - 1] ? [] : cell.content), text };
    }),
  );
  return { head: [headings], body };
}

const setter: Setter = {
  ...commonSetting,
  anchor,
  anchored,
  // The title is the one heading of the first level.
  heading: (level, id, content) => [
    { t: "Header", c: [level + 1, attributes(), [...anchor(id), ...content]] },
  ],
  picture: (picture) => imageAt(pathOf(picture), { ...picture, inches: undefined }),
  figure(exhibit, content) {
    const pictures = content.map((block) => (block.t === "Plain" ? paragraph(block.c) : block));
    return anchored(exhibit.id, [...pictures, captionOf(exhibit)]);
  },
  table(grid, exhibit) {
    const table = tableBlock(
      { ...asPipeGrid(grid), shares: [], wraps: false, stacksClaims: false },
      { cell: plain },
    );
    return exhibit ? anchored(exhibit.id, [captionOf(exhibit), table]) : [table];
  },
  formula({ tex, display, label }) {
    if (!display) return [inlineMath(tex.replace(/\s*\n\s*/g, " "))];
    if (!label || tex.includes("\\tag")) return [...anchor(label?.id ?? ""), displayMath(tex)];
    return [...anchor(label.id), displayMath(`${asInnerEnvironment(tex)} \\tag{${label.number}}`)];
  },
  pageBreak: { t: "HorizontalRule" },
  styled: (_, content) => content,
};

function titleBlocks({ title, subtitle, authors, byline }: Manuscript): Block[] {
  const lines = [subtitle, joined(authors, words(", ")), joined(byline, [lineBreak])];
  return [
    { t: "Header", c: [1, attributes(), title] },
    ...lines.filter(({ length }) => length > 0).map(paragraph),
  ];
}

/** A chart's dark text could not be read against GitHub's dark theme. */
function onWhite({ type, bytes }: Picture): Uint8Array | string {
  if (type !== "svg") return bytes;
  const svg = new TextDecoder().decode(bytes);
  return svg.replace(/<svg\b(?![^>]*\sstyle=)/, '<svg style="background-color: white"');
}

export const markdownFormat: Format = {
  isFolder: true,
  needsTypst: false,
  createSetter: () => setter,
  async write(manuscript, { fileName, pandoc }) {
    const blocks = [...titleBlocks(manuscript), ...manuscript.body];
    // With so many columns, no table is too wide to be padded into a readable grid.
    const { text } = await writeTree(pandoc, {
      blocks,
      options: { to: "gfm", wrap: "none", columns: 160 },
    });
    return new Map<string, string | Uint8Array>([
      [fileName, text],
      ...manuscript.pictures.map((picture) => [pathOf(picture), onWhite(picture)] as const),
      ...bibliographyFile(manuscript.works),
    ]);
  },
};
