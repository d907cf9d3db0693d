import { InputError } from "../../errors.js";
import { parseIpynb } from "../ipynb.js";
import { parsePercent } from "../percent.js";
import type { Notebook } from "../notebook-types.js";
import { readTextIfPresent, shownPath } from "./files.js";
import type { NotebookLocation } from "./location.js";

/** Reads a notebook in the format that its file's name gives. */
export function parseNotebook(text: string, file: string): Notebook {
  if (file.endsWith(".ipynb")) return parseIpynb(text, file);
  if (file.endsWith(".ts")) return parsePercent(text, file);
  throw new InputError("This is not a notebook.", { file, hint: "Name a .ts or .ipynb file." });
}

export async function loadNotebook(location: Pick<NotebookLocation, "file">): Promise<Notebook> {
  const file = shownPath(location.file);
  const text = await readTextIfPresent(location.file);
  if (text === undefined) throw new InputError("There is no such file.", { file });
  return parseNotebook(text, file);
}
