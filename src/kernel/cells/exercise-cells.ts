import { readFileSync } from "node:fs";
import { parseNotebook } from "../../notebook/node/load.js";
import { findOpenNotebook } from "../host/open-notebook.js";

/** The names to which lines of code give a value, also in the manner of R. */
const namesSetBy = (code: string): string[] =>
  [...code.matchAll(/^(?:(?:const|let|function) +([\w$]+)|([\w$]+) *<-)/gm)].map(
    (match) => match.at(1) ?? match[2],
  );

function answerNames(folder: string): string[] {
  try {
    const file = findOpenNotebook(folder, []);
    const text = file === undefined ? "" : readFileSync(file, "utf8");
    if (file === undefined || !text.includes('"exercise"')) return [];
    const exercises = parseNotebook(text, file).cells.filter(({ tags }) =>
      tags.includes("exercise"),
    );
    return exercises.flatMap(({ source }) => namesSetBy(source));
  } catch {
    // A notebook that cannot be read is for a build to report. It must not stop a cell here.
    return [];
  }
}

/** Knows an exercise by the name of its answer, for a front end that does not send a cell's tags. */
export function recogniseExercises(folder: string): (code: string) => boolean {
  const answers = new Set(answerNames(folder));
  return (code) => namesSetBy(code).some((name) => answers.has(name));
}
