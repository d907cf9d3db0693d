// Where an export goes, and how it gets there whole.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { InputError } from "../errors.js";
import {
  hasContent,
  staysInside,
  updateFolder,
  writeWhole,
  type FileMap,
} from "../files/folder-update.js";
import { tryJson } from "../notebook/format/json.js";

/** Lists what earlier exports wrote to a folder, which is all that a new one may replace. */
const LIST = ".modal-age-export.json";
const listSchema = z.object({
  formatVersion: z.literal(1),
  files: z.record(z.string(), z.array(z.string().refine(staysInside))),
});

export interface Destination {
  folder: string;
  /** The name of the main file. */
  fileName: string;
}

export interface Wanted {
  name: string;
  ending: string;
  isFolder: boolean;
  project: string;
  /** A file with the format's ending, or a folder. Default: one under the project's `exports/`. */
  out?: string;
}

export function destinationOf({ name, ending, isFolder, project, out }: Wanted): Destination {
  const fileName = `${name}.${ending}`;
  if (out === undefined)
    return { folder: path.join(project, "exports", isFolder ? `${name}-${ending}` : ""), fileName };
  const target = path.resolve(out);
  const found = statSync(target, { throwIfNoEntry: false });
  if (found?.isDirectory()) return { folder: target, fileName };
  const given = path.extname(target).slice(1).toLowerCase();
  if (given === ending) return { folder: path.dirname(target), fileName: path.basename(target) };
  if (found || ["pdf", "docx", "doc", "tex", "md", "html", "ts", "ipynb"].includes(given)) {
    throw new InputError(`--out "${out}" is neither a folder nor a .${ending} file.`, {
      hint: `Give a name such as ${fileName}.`,
    });
  }
  return { folder: target, fileName };
}

function readList(folder: string): Record<string, string[]> {
  const file = path.join(folder, LIST);
  if (!existsSync(file)) return {};
  const { data } = listSchema.safeParse(tryJson(readFileSync(file, "utf8")));
  if (data) return data.files;
  throw new InputError(
    "The list of files that the last export wrote is damaged, or of a later version.",
    { file, hint: "Export to another folder with --out." },
  );
}

/** Writes a main file with its figures as one change, and never over a file of the user's own. */
export async function writeFolder(
  { folder, fileName }: Destination,
  files: FileMap,
): Promise<void> {
  await updateFolder(folder, () => {
    const { [fileName]: last = [], ...others } = readList(folder);
    for (const [name, content] of files) {
      const file = path.join(folder, name);
      if (last.includes(name) || !existsSync(file) || hasContent(file, content)) continue;
      throw new InputError("The export would replace this file, which it did not write.", {
        file,
        hint: "Move the file, or export to another folder with --out.",
      });
    }
    const list = { formatVersion: 1, files: { ...others, [fileName]: [...files.keys()] } };
    const kept = Object.values(list.files).flat();
    return {
      write: new Map([...files, [LIST, `${JSON.stringify(list)}\n`]]),
      remove: last.filter((name) => !kept.includes(name)),
    };
  });
}

export function writeFile({ folder }: Destination, files: FileMap): void {
  for (const [name, content] of files) writeWhole(path.join(folder, name), content);
}
