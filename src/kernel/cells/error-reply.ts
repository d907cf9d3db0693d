import { codeFrame, type CellError } from "../../notebook/code/cell-error.js";
import type { Failure } from "../threads.js";

const mostFrames = 8;
const red = (text: string): string => `\u001b[31m${text}\u001b[0m`;

/** The error, and then the user's lines that led to it, innermost first. */
export function toFailure({ kind, problem, frames }: CellError): Failure {
  const places = frames
    .slice(0, mostFrames)
    .map((frame) => `\nat ${frame.within.file}, line ${frame.line}\n${codeFrame(frame)}`);
  return { ename: kind, evalue: problem, traceback: [`${red(kind)}: ${problem}`, ...places] };
}

const stopped = "The cell was stopped. Variables keep the values they had.";

export const interruption: Failure = {
  ename: "Interrupted",
  evalue: stopped,
  traceback: [`${red("Interrupted")}: ${stopped}`],
};
