// A Word file, with real equations, tables, styles and numbering fields.
import { continuedCaption, namedCaption } from "../captions.js";
import { asInnerEnvironment } from "../portable-tex.js";
import {
  attributes,
  displayMath,
  inlineMath,
  paragraph,
  rawBlock,
  rawInline,
  span,
  words,
  type Block,
  type Inline,
} from "../pandoc-tree.js";
import { imageAt, type Picture } from "../pictures.js";
import { toPng } from "../rasterise.js";
import type { Exhibit, Format, Role, Setter } from "../setter.js";
import { tableBlock } from "../table-block.js";
import { fitToPage } from "../table-fit.js";
import { commonSetting, titleMeta, writeTree } from "./common-setting.js";
import { forWordProcessors } from "./maths-mends.js";
import { withOurStyles } from "./word-styles.js";

const REFERENCE_DOC = "reference.docx";
const STYLES: Record<Role, string> = {
  abstract: "Abstract",
  note: "Table Note",
  references: "Bibliography",
};

const fileOf = ({ name, type }: Picture): string => `${name}.${type === "svg" ? "png" : type}`;

function inStyle(style: string, content: Block[], id = ""): Block {
  const paragraphs = content.map((block) => (block.t === "Plain" ? paragraph(block.c) : block));
  return { t: "Div", c: [attributes(id, [], { "custom-style": style }), paragraphs] };
}

/** A whole number is a field, from which Word makes lists of figures and its own cross-references. */
function numberField({ word, number }: Exhibit): Inline[] {
  if (!/^\d+$/.test(number)) return words(number);
  const run = `<w:r><w:rPr><w:b/></w:rPr><w:t>${number}</w:t></w:r>`;
  return [
    rawInline(
      "openxml",
      `<w:fldSimple w:instr=" SEQ ${word} \\* ARABIC \\r ${number} ">${run}</w:fldSimple>`,
    ),
  ];
}

function caption(style: string, exhibit: Exhibit): Block {
  const content = namedCaption(exhibit, numberField(exhibit));
  return inStyle(style, [paragraph([span(exhibit.id, content)])]);
}

const setter: Setter = {
  ...commonSetting,
  picture: (picture) => imageAt(fileOf(picture), picture),
  figure: (exhibit, content) => [
    inStyle("Captioned Figure", content),
    caption("Image Caption", exhibit),
  ],
  table(grid, exhibit) {
    const cell = (content: Inline[], isHead: boolean): Block =>
      inStyle(isHead ? "Table Head" : "Table Text", [paragraph(content)]);
    return fitToPage(grid).flatMap((panel, index) => {
      // Word would spread a table of no stated widths over the page.
      const table = tableBlock({ ...panel, wraps: true }, { cell });
      if (index > 0)
        return [inStyle("Table Caption", [paragraph(continuedCaption(exhibit))]), table];
      return exhibit ? [caption("Table Caption", exhibit), table] : [table];
    });
  },
  formula({ tex, display, label }) {
    if (!display) return [inlineMath(forWordProcessors(tex))];
    const number = label && !tex.includes("\\tag") ? `\\qquad\\text{(${label.number})}` : "";
    return [
      span(label?.id ?? "", [displayMath(forWordProcessors(asInnerEnvironment(tex) + number))]),
    ];
  },
  pageBreak: rawBlock("openxml", '<w:p><w:r><w:br w:type="page"/></w:r></w:p>'),
  styled: (role, content) => [inStyle(STYLES[role], content)],
};

export const wordFormat: Format = {
  isFolder: false,
  needsTypst: false,
  createSetter: () => setter,
  async write(manuscript, { fileName, pandoc, referenceDoc }) {
    const files = new Map<string, Uint8Array>(referenceDoc ? [[REFERENCE_DOC, referenceDoc]] : []);
    for (const picture of manuscript.pictures) {
      files.set(fileOf(picture), picture.type === "svg" ? await toPng(picture) : picture.bytes);
    }
    const { bytes } = await writeTree(pandoc, {
      blocks: [inStyle("Affiliation", manuscript.byline.map(paragraph)), ...manuscript.body],
      meta: { ...titleMeta(manuscript), lang: { t: "MetaInlines", c: words(manuscript.language) } },
      options: {
        to: "docx",
        standalone: true,
        ...(referenceDoc && { "reference-doc": REFERENCE_DOC }),
      },
      files,
    });
    return new Map([[fileName, withOurStyles(bytes, referenceDoc)]]);
  },
};
