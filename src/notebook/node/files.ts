import { readFile } from "node:fs/promises";
import path from "node:path";
import { InputError, messageOf } from "../../errors.js";

/** A file as messages name it: from the working folder, if it lies below that. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative === "" || relative.startsWith("..") ? file : relative;
}

/** A file's bytes, or undefined if there is no such file. */
export async function readIfPresent(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(code)) return undefined;
    throw new InputError(`Cannot read the file: ${messageOf(error)}`, { file: shownPath(file) });
  }
}

/** UTF-8, or the UTF-16 that Windows tools write. */
function encodingOf(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
}

export const decodeLeniently = (bytes: Buffer): string =>
  new TextDecoder(encodingOf(bytes)).decode(bytes);

function decode(bytes: Buffer, file: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const before = decodeLeniently(bytes).split("\uFFFD", 1)[0];
    const place = { file: shownPath(file), line: before.split("\n").length };
    throw new InputError("This is not UTF-8 text.", { ...place, hint: "Save the file as UTF-8." });
  }
}

/** A file's text with Unix line ends, so that a checkout on Windows gives the same results. */
export async function readTextIfPresent(file: string): Promise<string | undefined> {
  const bytes = await readIfPresent(file);
  return bytes && decode(bytes, file).replaceAll("\r\n", "\n");
}
