import { readFileSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { InputError, messageOf } from "../../errors.js";

/** A file as messages name it: from the working folder, if it lies below that. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative === "" || relative.startsWith("..") ? file : relative;
}

/** Whether a path is a folder itself, or lies below it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
}

function throwUnlessAbsent(error: unknown, file: string): void {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (["ENOENT", "ENOTDIR", "EISDIR"].includes(code)) return;
  throw new InputError(`Cannot read the file: ${messageOf(error)}`, { file: shownPath(file) });
}

/** A file's bytes, or undefined if there is no such file. */
export async function readIfPresent(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    throwUnlessAbsent(error, file);
    return undefined;
  }
}

/** The names in a folder, sorted, without hidden ones. Empty if there is no such folder. */
export async function listIfPresent(folder: string): Promise<string[]> {
  try {
    const names = await readdir(folder);
    return names.filter((name) => !name.startsWith(".")).sort();
  } catch (error) {
    throwUnlessAbsent(error, folder);
    return [];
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
    return new TextDecoder(encodingOf(bytes), { fatal: true })
      .decode(bytes)
      .replaceAll("\r\n", "\n");
  } catch {
    const before = decodeLeniently(bytes).split("\uFFFD", 1)[0];
    const place = { file: shownPath(file), line: before.split("\n").length };
    throw new InputError("This is not UTF-8 text.", { ...place, hint: "Save the file as UTF-8." });
  }
}

/** A file's text with Unix line ends, so that a checkout on Windows gives the same results. */
export async function readTextIfPresent(file: string): Promise<string | undefined> {
  const bytes = await readIfPresent(file);
  return bytes && decode(bytes, file);
}

/** A file as text or in base64, without waiting, or undefined if there is no such file. */
export function readNowIfPresent(file: string, encoding: "utf8" | "base64"): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throwUnlessAbsent(error, file);
    return undefined;
  }
  return encoding === "base64" ? bytes.toString("base64") : decode(bytes, file);
}
