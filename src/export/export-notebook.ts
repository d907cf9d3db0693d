import path from "node:path";
import { InputError } from "../errors.js";
import type { FileMap } from "../files/folder-update.js";
import type { Notebook } from "../notebook/notebook-types.js";
import { composeArticle } from "../report/article/article.js";
import { placeOfKey } from "../report/article/front-matter.js";
import type { NotebookRun } from "../report/run-all.js";
import { withoutOmitted } from "../report/site/omitted-cells.js";
import { createRender } from "../report/site/templates.js";
import { latexFormat } from "./formats/latex-format.js";
import { markdownFormat } from "./formats/markdown-format.js";
import { pdfFormat } from "./formats/pdf-format.js";
import { wordFormat } from "./formats/word-format.js";
import { readReferenceDoc } from "./formats/word-styles.js";
import { lackingConverters, type Converter } from "./optional-package.js";
import { findPandoc } from "./pandoc.js";
import { readManuscriptOf } from "./read-manuscript.js";
import type { WriteOptions } from "./setter.js";
import { findTypst } from "./typst.js";

export const formats = { pdf: pdfFormat, docx: wordFormat, tex: latexFormat, md: markdownFormat };

export type FormatName = keyof typeof formats;

export async function findConverters(
  to: FormatName,
): Promise<Pick<WriteOptions, "pandoc" | "typst">> {
  const [pandoc, typst] = await Promise.all([
    findPandoc(),
    to === "pdf" || to === "tex" ? findTypst() : undefined,
  ]);
  const lacking: Converter[] = [];
  if (!pandoc) lacking.push("pandoc-wasm");
  if (!typst && formats[to].needsTypst) lacking.push("@myriaddreamin/typst-ts-node-compiler");
  if (!pandoc || lacking.length > 0) throw lackingConverters(`.${to}`, lacking);
  return { pandoc, typst };
}

/** The file that the front matter names as `reference-doc`, by its path from the notebook. */
export function referenceDocOf(
  notebook: Notebook,
): { file: string; bytes: Uint8Array } | undefined {
  const named = notebook.frontMatter["reference-doc"];
  if (named === undefined || named === null) return undefined;
  const place = placeOfKey(notebook, "reference-doc");
  if (typeof named !== "string") {
    throw new InputError(
      `"reference-doc" must be the path of a Word file, not ${JSON.stringify(named)}.`,
      place,
    );
  }
  const file = path.join(path.isAbsolute(named) ? "" : path.dirname(notebook.file), named);
  return { file, bytes: readReferenceDoc(file, place) };
}

export interface ExportOptions extends WriteOptions {
  to: FormatName;
  /** The folder whose `templates/` take precedence. */
  project: string;
  dataFolder: string;
  /** Whether the cells' code is shown. */
  code: boolean;
}

/** The files of a notebook's manuscript, by their paths from its folder. */
export async function manuscriptFiles(
  { location, executed }: NotebookRun,
  options: ExportOptions,
): Promise<FileMap> {
  const { to, project, dataFolder, code, pandoc } = options;
  const render = createRender(project);
  const whole = await composeArticle(location.name, executed, { project, dataFolder });
  const { article } = withoutOmitted(whole, executed.cells, render);
  const html = render("export/manuscript.njk", { article, notebook: executed, code, root: "" });
  const format = formats[to];
  const manuscript = await readManuscriptOf(article, html, {
    setter: format.createSetter(),
    pandoc,
  });
  return format.write(manuscript, options);
}
