import { SKIPPED } from "../../display/skip-cell.js";

/** A piece of a user's code, and where it lies. */
export interface Source {
  source: string;
  /** What messages call it: a file, or a name such as `In [3]`. */
  file: string;
  /** The line of that file on which it starts, from 1. */
  line: number;
}

/** One line of a user's code on the way to an error. */
export interface Frame {
  within: Source;
  /** The line of the file, from 1. */
  line: number;
}

const scripts: Source[] = [];
const SCRIPT_FRAME = /^(?:\s+at (?!.*\(eval at )|\S*@).*?modal-age-script-(\d+):(\d+):\d+\)?$/gm;
const MOST_CALLERS = 8;

/** Names compiled code, so that the frames of a stack trace lead back to its source. */
export function nameScript(code: string, source: Source): string {
  scripts.push(source);
  return `${code}\n//# sourceURL=modal-age-script-${scripts.length - 1}`;
}

/** The frame for a line of a source, counted from the source's own start. */
export function frameAt(within: Source, ownLine: number): Frame {
  return { within, line: within.line + ownLine - 1 };
}

/** A numbered excerpt that marks the frame's line. */
export function codeFrame({ within, line }: Frame): string {
  const width = String(line + 2).length;
  return within.source
    .trimEnd()
    .split("\n")
    .map((text, index) => ({ text, number: within.line + index }))
    .filter(({ number }) => Math.abs(number - line) <= 2)
    .map(({ text, number }) => {
      const shown = text.length > 200 ? `${text.slice(0, 200)}…` : text;
      return `${number === line ? ">" : " "} ${String(number).padStart(width)} | ${shown}`.trimEnd();
    })
    .join("\n");
}

const placeOf = ({ within, line }: Frame): string => `${within.file}:${line}`;

/** A failure of a notebook's code. The message has the file, the line and a code frame. */
export class CellError extends Error {
  override readonly name: string = "CellError";

  constructor(
    /** What went wrong, without its place. */
    readonly problem: string,
    /** The user's own lines, innermost first. */
    readonly frames: readonly Frame[],
    /** The name of what was thrown, such as `TypeError`. */
    readonly kind = "Error",
    options?: ErrorOptions,
  ) {
    const headline = kind === "Error" ? problem : `${kind}: ${problem}`;
    const first = frames.at(0);
    const callers = frames.slice(1, 1 + MOST_CALLERS).map((at) => `\n  from ${placeOf(at)}`);
    super(
      first ? `${placeOf(first)}: ${headline}\n\n${codeFrame(first)}${callers.join("")}` : headline,
      options,
    );
  }
}

/** Whether a cell ended because the data cannot support it, which is no mistake. */
export const isSkip = (error: unknown): error is CellError =>
  error instanceof CellError && error.kind === SKIPPED;

/** Anything thrown, traced to the user's lines. `statement` is the top-level one that was running. */
export function explain(thrown: unknown, statement?: Frame): CellError {
  const traced = thrown instanceof CellError ? [...thrown.frames] : framesOf(thrown);
  const reached = traced.some(({ within }) => within === statement?.within);
  const frames = (statement && !reached ? [...traced, statement] : traced).filter(
    (frame, index, all) => index === 0 || placeOf(frame) !== placeOf(all[index - 1]),
  );
  if (thrown instanceof CellError) {
    return new CellError(thrown.problem, frames, thrown.kind, { cause: thrown.cause });
  }
  return isError(thrown)
    ? new CellError(thrown.message, frames, thrown.name, { cause: thrown })
    : new CellError(`Thrown: ${describeThrown(thrown)}`, frames, "Error", { cause: thrown });
}

// Not `instanceof`, which misses errors of another realm.
function isError(value: unknown): value is Error {
  const { name, message } = Object(value) as Partial<Error>;
  return typeof name === "string" && typeof message === "string";
}

function framesOf(thrown: unknown): Frame[] {
  const stack = isError(thrown) && typeof thrown.stack === "string" ? thrown.stack : "";
  return [...stack.matchAll(SCRIPT_FRAME)].flatMap(([, script, line]) => {
    const within = scripts.at(Number(script));
    return within ? [frameAt(within, Number(line))] : [];
  });
}

function describeThrown(value: unknown): string {
  try {
    return value instanceof Object ? JSON.stringify(value) : String(value);
  } catch {
    return "an object that is not an Error";
  }
}
