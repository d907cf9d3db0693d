import { isObject } from "../../objects.js";
import { InputError, messageOf } from "../../errors.js";
import { readOptions } from "../cell-options.js";
import type { Cell, Notebook } from "../notebook-types.js";
import { readFrontMatter, withField, type FrontMatter } from "./front-matter-block.js";
import { sameJson } from "./json.js";
import { splitMetadata } from "./marker.js";
import { restored } from "./resolved-cells.js";

type Json = Record<string, unknown>;

/** Metadata that Jupyter writes about one run or one kernel, which is no part of the work. */
const OF_A_RUN = ["execution", "ExecuteTime", "trusted", "kernelspec", "language_info"];

const lasting = (metadata: unknown): Json =>
  Object.fromEntries(
    Object.entries(isObject(metadata) ? metadata : {}).filter(([key]) => !OF_A_RUN.includes(key)),
  );

function readJson(text: string, file: string): Json & { cells: unknown[] } {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = offset ? text.slice(0, Number(offset)).split("\n").length : undefined;
    throw new InputError(`This is not JSON: ${messageOf(error)}`, { file, line });
  }
  if (!isObject(json) || json.nbformat !== 4 || !Array.isArray(json.cells)) {
    const hint = "Open it in Jupyter and save it again.";
    throw new InputError("This is not a notebook of nbformat 4.", { file, hint });
  }
  const kernel = isObject(json.metadata) ? json.metadata.kernelspec : undefined;
  const language = isObject(kernel) ? kernel.language : undefined;
  if (typeof language === "string" && !/^(type|java)script$/i.test(language)) {
    throw new InputError(`This notebook is in ${language}, not TypeScript.`, { file });
  }
  return { ...json, cells: json.cells };
}

/** The line on which each cell's source starts, where the JSON is laid out as Jupyter does it. */
function sourceLines(text: string): number[] {
  const indent = /^([ \t]+)"cell_type":/m.exec(text)?.[1];
  if (indent === undefined) return [];
  return text.split("\n").flatMap((line, index) => {
    if (!line.startsWith(`${indent}"source":`)) return [];
    return line.trimEnd().endsWith("[") ? index + 2 : index + 1;
  });
}

function readCell(json: unknown, number: number, place: { file: string; line: number }): Cell {
  const { cell_type: kind, source: given, metadata, attachments } = isObject(json) ? json : {};
  if (kind !== "code" && kind !== "markdown" && kind !== "raw") {
    const problem = `Cell ${number} has the cell_type ${JSON.stringify(kind ?? null)}.`;
    throw new InputError(problem, { ...place, hint: "It is code, markdown or raw." });
  }
  const parts: unknown[] = [given].flat();
  if (!parts.every((part) => typeof part === "string")) {
    throw new InputError(`The source of cell ${number} is not text.`, place);
  }
  const source = parts.join("").replace(/\r\n?/g, "\n");
  const hasAttachments = isObject(attachments) && Object.keys(attachments).length > 0;
  return {
    kind,
    source,
    line: place.line,
    ...splitMetadata({ ...lasting(metadata), ...(hasAttachments && { attachments }) }, place),
    options: kind === "code" ? readOptions({ source, ...place }) : {},
  };
}

/** As in Quarto and jupytext, front matter is a first raw cell between `---` lines. */
function frontMatterOf(cell: Cell | undefined, file: string): FrontMatter | undefined {
  const match = cell?.kind === "raw" && /^---\n(?:([^]*?)\n)?---\s*$/.exec(cell.source);
  if (!match) return undefined;
  return readFrontMatter({ source: match.at(1) ?? "", file, line: cell.line + 1 });
}

/** Reads a Jupyter notebook, without its outputs. `file` is what messages call it. */
export function parseIpynb(given: string, file: string): Notebook {
  const text = given.replace(/^\uFEFF/, "");
  const json = readJson(text, file);
  const lines = sourceLines(text);
  const cells = json.cells.flatMap((cell, index) => {
    const line = lines.length === json.cells.length ? lines[index] : 1;
    return restored(readCell(cell, index + 1, { file, line }), file);
  });
  const head = frontMatterOf(cells.at(0), file);
  const notebook = { file, frontMatter: {}, ...head, cells: head ? cells.slice(1) : cells };

  // The notebook's own metadata goes under `jupyter`, where jupytext keeps it.
  const jupyter = lasting(json.metadata);
  const known = lasting(head?.frontMatter.jupyter);
  if (Object.keys(jupyter).every((key) => sameJson(jupyter[key], known[key]))) return notebook;
  return { ...notebook, ...withField(notebook, "jupyter", { ...known, ...jupyter }) };
}
