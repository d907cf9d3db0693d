// A PDF, typeset by Typst from what Pandoc writes.
import { readFileSync } from "node:fs";
import path from "node:path";
import { packageFolder } from "../../notebook/node/package.js";
import { continuedCaption, namedCaption } from "../captions.js";
import { withChartFont } from "../chart-font.js";
import { asInnerEnvironment, type Formula } from "../portable-tex.js";
import {
  displayMath,
  inlineMath,
  metaInlines,
  plain,
  rawBlock,
  rawInline,
  type Block,
  type Inline,
} from "../pandoc-tree.js";
import { imageAt, type Picture } from "../pictures.js";
import type { Format, Setter } from "../setter.js";
import { tableBlock } from "../table-block.js";
import { fitToPage } from "../table-fit.js";
import { withPlainSigns } from "./maths-mends.js";
import { commonSetting, titleMeta, writeTree } from "./common-setting.js";

const TEMPLATE = "manuscript.typ";

const fileOf = ({ name, type }: Picture): string => `${name}.${type}`;
const labelOf = (id: string): string => (id === "" ? "" : ` <${id}>`);

/** Passes blocks to one of the template's functions. */
function call(name: string, content: Block[], id = ""): Block[] {
  return [rawBlock("typst", `#${name}[`), ...content, rawBlock("typst", `]${labelOf(id)}`)];
}

const captionAbove = (content: Inline[], id = ""): Block[] =>
  call("table-caption", [plain(content)], id);

function mathOf({ tex, display }: Formula): Inline {
  return display
    ? displayMath(withPlainSigns(asInnerEnvironment(tex)))
    : inlineMath(withPlainSigns(tex));
}

const setter: Setter = {
  ...commonSetting,
  // A label needs something to name, and each thing can have only one.
  anchor: (id) => [rawInline("typst", `#metadata(none)${labelOf(id)}`)],
  anchored: (id, content) =>
    id === "" ? content : [rawBlock("typst", `#metadata(none)${labelOf(id)}`), ...content],
  picture: (picture) => imageAt(fileOf(picture), picture),
  figure(exhibit, content) {
    const caption = call("figure-caption", [plain(namedCaption(exhibit))]);
    return call("exhibit", [...call("pictures", content), ...caption], exhibit.id);
  },
  table(grid, exhibit) {
    return fitToPage(grid).flatMap((panel, index) => {
      const table = tableBlock(panel, { classes: ["typst:no-figure"] });
      const ruled = call(
        `ruled-table(heading-rows: ${panel.head.length}, rows: ${panel.body.length})`,
        [table],
      );
      if (index > 0) return [...captionAbove(continuedCaption(exhibit)), ...ruled];
      return exhibit ? [...captionAbove(namedCaption(exhibit), exhibit.id), ...ruled] : ruled;
    });
  },
  formula(formula) {
    const { label, tex } = formula;
    if (!label) return [mathOf(formula)];
    const number = tex.includes("\\tag") ? "none" : JSON.stringify(`(${label.number})`);
    return [
      rawInline("typst", `#numbered(${number})[`),
      mathOf(formula),
      rawInline("typst", `]${labelOf(label.id)} `),
    ];
  },
  pageBreak: rawBlock("typst", "#colbreak(weak: true)"),
  styled: (role, content) => call(role, content),
};

/** The boxes of a task list, in characters that the fonts have. */
const withBoxes = (source: string): string => source.replaceAll("☐", "□").replaceAll("☒", "⊠");

function contentOf({ type, bytes }: Picture): string | Uint8Array {
  return type === "svg" ? withChartFont(new TextDecoder().decode(bytes)) : bytes;
}

export const pdfFormat: Format = {
  isFolder: false,
  needsTypst: true,
  createSetter: () => setter,
  async write(manuscript, { fileName, pandoc, typst }) {
    if (!typst) throw new Error("A PDF cannot be written without Typst.");
    const template = readFileSync(path.join(packageFolder, "templates/export", TEMPLATE), "utf8");
    const { text } = await writeTree(pandoc, {
      blocks: manuscript.body,
      meta: {
        ...titleMeta(manuscript),
        byline: { t: "MetaList", c: manuscript.byline.map(metaInlines) },
      },
      options: {
        to: "typst-smart",
        wrap: "none",
        standalone: true,
        template: TEMPLATE,
        variables: { language: /^[a-z]{2,3}\b/.exec(manuscript.language)?.[0] ?? "en" },
      },
      files: new Map([[TEMPLATE, template]]),
    });
    const pictures = manuscript.pictures.map(
      (picture) => [fileOf(picture), contentOf(picture)] as const,
    );
    return new Map([[fileName, typst(withBoxes(text), new Map(pictures))]]);
  },
};
