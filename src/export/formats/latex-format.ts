// LaTeX, in a folder with its figures and bibliography.
import { readFileSync } from "node:fs";
import path from "node:path";
import { InputError } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";
import { continuedCaption } from "../captions.js";
import { withChartFont } from "../chart-font.js";
import { asInnerEnvironment, type Formula } from "../portable-tex.js";
import {
  attributes,
  inlineMath,
  joined,
  lineBreak,
  metaInlines,
  paragraph,
  plain,
  rawBlock,
  rawInline,
  words,
  type Block,
  type Inline,
} from "../pandoc-tree.js";
import { imageAt, TEXT_INCHES, type Picture } from "../pictures.js";
import { toPng } from "../rasterise.js";
import type { Exhibit, Format, Role, Setter, WriteOptions } from "../setter.js";
import { tableBlock } from "../table-block.js";
import { fitToPage } from "../table-fit.js";
import { bibliographyFile } from "./bibliography-file.js";
import { commonSetting, titleMeta, writeTree } from "./common-setting.js";
import { symbolDeclarations } from "./latex-symbols.js";

const ENVIRONMENTS: Record<Role, string> = {
  abstract: "quote",
  note: "smallprint",
  references: "referencelist",
};
/** Packages that a formula needs only if it holds one of their commands. */
const MATHS_PACKAGES: [RegExp, string][] = [
  [/\\mathscr\b/, "mathrsfs"],
  [/\\[bx]?cancel\b/, "cancel"],
  [/\\(coloneqq|eqqcolon|mathclap)\b|\{[dr]cases\}/, "mathtools"],
];

/** A small installation of TeX lacks the package with which Pandoc underlines and strikes out. */
const OPTIONAL_SOUL = String.raw`\IfFileExists{soul.sty}{\usepackage{soul}}{}
  \providecommand{\ul}{\underline}
  \providecommand{\st}[1]{{\sbox0{#1}\leavevmode\rlap{\rule[0.5ex]{\wd0}{0.4pt}}\usebox0}}`;

const tex = (code: string): Block => rawBlock("latex", code);
const within = (environment: string, content: Block[]): Block[] => [
  tex(`\\begin{${environment}}`),
  ...content,
  tex(`\\end{${environment}}`),
];

/** Not a block of Pandoc's with an identifier, which it would take for an item of its own bibliography. */
function anchored(id: string, content: Block[]): Block[] {
  if (id === "") return content;
  const label = rawInline("latex", `\\phantomsection\\label{${id}}`);
  const first = content.at(0);
  if (first?.t !== "Para") return [plain([label]), ...content];
  return [paragraph([label, ...first.c]), ...content.slice(1)];
}

/** Keeps LaTeX's own counters, and steps in only where the report's number is not the next. */
function createNumbering(): (counter: string, number: string) => boolean {
  const counts = new Map<string, number>();
  return (counter, number) => {
    const next = (counts.get(counter) ?? 0) + 1;
    const isNext = number === String(next);
    if (isNext) counts.set(counter, next);
    return isNext;
  };
}

function createSetter(): Setter {
  const countsOn = createNumbering();

  function numbered({ word, number }: Exhibit, content: Block[]): Block[] {
    const counter = word.toLowerCase();
    if (countsOn(counter, number)) return content;
    const start = [
      rawInline("latex", `\\begin{numberedas}{${counter}}{`),
      ...words(number),
      rawInline("latex", "}"),
    ];
    return [plain(start), ...content, tex("\\end{numberedas}")];
  }

  function displayed({ tex: formula, label }: Formula): string {
    const anchor = label?.id ? `\\label{${label.id}}` : "";
    const isWhole = /^\\begin\{(equation|align|alignat|gather)\*\}.*\\end\{\1\*\}$/s.test(formula);
    if (formula.includes("\\tag")) {
      const labelled = formula.replace(/\\tag\b/, (tag) => anchor + tag);
      return isWhole ? labelled : `\\begin{equation*}\n${labelled}\n\\end{equation*}`;
    }
    if (!label) return isWhole ? formula : `\\[${asInnerEnvironment(formula)}\\]`;
    const tag = countsOn("equation", label.number) ? "" : `\\tag{${label.number}}`;
    return `\\begin{equation}${tag}${anchor}\n${asInnerEnvironment(formula)}\n\\end{equation}`;
  }

  return {
    ...commonSetting,
    anchored,
    // LaTeX finds the ending by itself, so a chart may be a PDF or a PNG.
    picture: (picture) => imageAt(`figures/${picture.name}`, picture),
    figure(exhibit, content) {
      if (exhibit.number === "")
        return anchored(exhibit.id, within("center", [...content, paragraph(exhibit.caption)]));
      const caption = plain(exhibit.caption);
      return numbered(exhibit, [
        { t: "Figure", c: [attributes(exhibit.id), [null, [caption]], content] },
      ]);
    },
    table(grid, exhibit) {
      return fitToPage(grid).flatMap((panel, index) => {
        if (index > 0) return [paragraph(continuedCaption(exhibit)), tableBlock(panel)];
        if (!exhibit) return [tableBlock(panel)];
        if (exhibit.number === "")
          return anchored(exhibit.id, [paragraph(exhibit.caption), tableBlock(panel)]);
        const caption = exhibit.caption.length > 0 ? exhibit.caption : words("\u00A0");
        return numbered(exhibit, [tableBlock(panel, { id: exhibit.id, caption })]);
      });
    },
    formula: (formula) => [
      formula.display ? rawInline("latex", displayed(formula)) : inlineMath(formula.tex),
    ],
    crossReference(id, content, target) {
      const text = content.map((inline) => (inline.t === "Str" ? inline.c : " ")).join("");
      const word = /^(Figure|Table|Equation)\s/.exec(text)?.[1];
      const isStandard = word !== undefined && text.slice(word.length + 1) === target?.number;
      return isStandard
        ? [rawInline("latex", `${word}~\\ref{${id}}`)]
        : commonSetting.crossReference(id, content);
    },
    pageBreak: tex("\\newpage"),
    styled: (role, content) => within(ENVIRONMENTS[role], content),
  };
}

/** A chart stays a vector drawing if Typst is there to make a PDF of it. */
async function figureFile(
  picture: Picture,
  typst: WriteOptions["typst"],
): Promise<[string, Uint8Array]> {
  const { name, type, bytes, inches = TEXT_INCHES } = picture;
  if (type === "png" || type === "jpg") return [`figures/${name}.${type}`, bytes];
  if (typst) {
    const source = `#set page(width: auto, height: auto, margin: 0pt)\n#image("picture.${type}", width: ${inches}in)`;
    const content = type === "svg" ? withChartFont(new TextDecoder().decode(bytes)) : bytes;
    return [`figures/${name}.pdf`, typst(source, new Map([[`picture.${type}`, content]]))];
  }
  if (type === "svg") return [`figures/${name}.png`, await toPng(picture)];
  throw new InputError(`LaTeX cannot show the ${type.toUpperCase()} picture in "${name}".`, {
    hint: "Save it as PNG or JPEG.",
  });
}

function withPreamble(document: string): string {
  const ours = readFileSync(path.join(packageFolder, "templates/export/preamble.tex"), "utf8");
  const packages = MATHS_PACKAGES.filter(([command]) => command.test(document)).map(
    ([, name]) => `\\usepackage{${name}}\n`,
  );
  const preamble = [ours, ...packages, symbolDeclarations(document)].join("");
  return document
    .replace("\\usepackage{soul}", OPTIONAL_SOUL)
    .replace(/^\\title\{/m, (title) => `${preamble}\n${title}`);
}

export const latexFormat: Format = {
  isFolder: true,
  needsTypst: false,
  createSetter,
  async write(manuscript, { fileName, pandoc, typst }) {
    const lines: Inline[] = joined(manuscript.byline, [lineBreak]);
    const byline = [
      rawInline("latex", "\\parbox{\\linewidth}{\\centering\\small "),
      ...lines,
      rawInline("latex", "}"),
    ];
    const { text } = await writeTree(pandoc, {
      blocks: manuscript.body,
      meta: { ...titleMeta(manuscript), date: metaInlines(byline) },
      options: {
        to: "latex",
        standalone: true,
        variables: {
          geometry: `textwidth=${TEXT_INCHES}in,vmargin=1in`,
          papersize: "a4",
          graphics: true,
          tables: true,
        },
      },
    });
    const files = new Map<string, string | Uint8Array>([
      [fileName, withPreamble(text)],
      ...bibliographyFile(manuscript.works),
    ]);
    for (const picture of manuscript.pictures) files.set(...(await figureFile(picture, typst)));
    return files;
  },
};
