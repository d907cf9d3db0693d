import { closest } from "fastest-levenshtein";

/** Where a fault lies, and how to mend it. */
export interface InputErrorDetails {
  /** The file, as the user named it. */
  file?: string;
  /** The line or spreadsheet row, from 1. */
  line?: number;
  /** What to do about it. */
  hint?: string;
}

/** A fault in what the user gave us. The message names the file, the line and the bad value. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The fault alone, without its place or hint. */
  readonly problem: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly hint: string | undefined;

  constructor(problem: string, { file, line, hint }: InputErrorDetails = {}) {
    const place = file === undefined ? "" : line === undefined ? `${file}: ` : `${file}:${line}: `;
    super(`${place}${problem}${hint ? `\n  ${hint}` : ""}`);
    this.problem = problem;
    this.file = file;
    this.line = line;
    this.hint = hint;
  }
}

/** A hint that names the valid name nearest to a mistyped one. */
export function suggest(name: string, valid: Iterable<string>): string {
  const names = [...valid];
  return names.length === 0 ? "None is defined." : `Did you mean "${closest(name, names)}"?`;
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
