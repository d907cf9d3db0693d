// Composes a report from Markdown alone, without running anything.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { inlineExpressions } from "../../../src/notebook/inline.js";
import { parsePercent } from "../../../src/notebook/percent.js";
import { composeArticle } from "../../../src/report/article/article.js";
import { listenForWarnings } from "../../../src/warnings.js";

export const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

/** A project's folder with these files. `{ link }` makes a symbolic link. */
export function folderWith(files) {
  const folder = mkdtempSync(path.join(tmpdir(), "modal-age-prose-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(path.join(folder, "notebooks"));
  for (const [name, content] of Object.entries(files)) {
    const file = path.resolve(folder, "notebooks/one", name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === "string" || Buffer.isBuffer(content)) writeFileSync(file, content);
    else symlinkSync(content.link, file);
  }
  return folder;
}

/** The HTML with each formula as its TeX in ⟦brackets⟧, and without line breaks between tags. */
export function readable(html) {
  const start = html.indexOf('<span class="katex');
  if (start < 0)
    return html
      .replace(/>\n+</g, "><")
      .replace(/;base64,[^"]+/g, "")
      .trim();
  let depth = 0;
  const last = [...html.slice(start).matchAll(/<\/?span/g)].find(([tag]) => {
    depth += tag === "<span" ? 1 : -1;
    return depth === 0;
  });
  const tex = /<annotation[^>]*>([^]*?)<\/annotation>/.exec(html.slice(start))[1].trim();
  return readable(`${html.slice(0, start)}⟦${tex}⟧${html.slice(start + last.index + 7)}`);
}

const comment = (text) => text.replace(/^/gm, "// ");

/** The text of a notebook. A cell that starts with `//` is taken as it is, and any other is prose. */
export function notebookText(cells, front) {
  const head = front === undefined ? [] : [comment(`---\n${front}\n---`)];
  const body = [cells]
    .flat()
    .map((cell) => (cell.startsWith("//") ? cell : `// %% [markdown]\n${comment(cell)}`));
  return [...head, ...body].join("\n");
}

/** Each `{ts}` expression is a literal in JSON, or else stands for its own text. */
function valuesOf(text) {
  return inlineExpressions(text).map(({ code }) =>
    /^["\d]/.test(code) ? String(JSON.parse(code)) : code,
  );
}

export async function composed(notebook, options = {}) {
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    outputs: cell.kind === "code" ? [{ kind: "result", data: { "text/plain": "1" } }] : [],
    inlineValues: valuesOf(cell.kind === "code" ? (cell.options["fig-cap"] ?? "") : cell.source),
    omitted: cell.tags.includes("rerun-only"),
  }));
  const executed = { ...notebook, cells, parameters: [], tables: {}, localFiles: {}, warnings: [] };
  const warnings = [];
  const stop = listenForWarnings(({ line, problem }) => warnings.push(`${line}: ${problem}`));
  const article = await composeArticle("one", executed, options).finally(stop);
  const html = readable(article.cells.map((cell) => cell.html).join(""));
  const text = html.replace(/<[^>]*>/g, "").replace(/&nbsp;|\u00a0/g, " ");
  return { article, html, text, warnings };
}

/** Without front matter, the first line of the first cell is line 2. */
export function written(cells, { front, files, dataFolder } = {}) {
  const folder = files ? folderWith(files) : path.join(tmpdir(), "modal-age-no-project");
  const file = path.join(folder, "notebooks/one/notebook.ts");
  const options = { dataFolder: dataFolder && path.join(folder, dataFolder) };
  return composed(parsePercent(notebookText(cells, front), file), options);
}

export const BIBLIOGRAPHY = String.raw`
@article{twin-a, author={Alpha, K.}, title={Spring}, journal={J}, year={2010}}
@article{twin-b, author={Alpha, K.}, title={Autumn}, journal={J}, year={2010}}
@article{others, author={Beta, A. and others}, title={North}, journal={J}, year={2001}}
@article{ring, author={{\AA}lpha, O. and Gamma, JW}, title={Ring}, journal={J}, year={2003}}
@article{soon, author={Delta, L.}, title={Soon}, journal={J}, year={in press}}
@article{10.1093/x/y1, author={Tau, A.}, title={Slash}, journal={J}, year={2016}}
`;

/** A report with the bibliography above. Without more front matter, its prose starts on line 5. */
export function citing(cells, front = "", files = {}) {
  return written(cells, {
    front: `bibliography: refs.bib\n${front}`.trim(),
    files: { "refs.bib": BIBLIOGRAPHY, ...files },
  });
}
