import { skipCell } from "../../../src/display/skip-cell.js";
import { executeNotebook } from "../../../src/notebook/execute.js";
import { resolveParameters } from "../../../src/notebook/parameters.js";
import { parsePercent } from "../../../src/notebook/percent.js";
import { warn } from "../../../src/warnings.js";

/** Runs a notebook in this realm. Write ´ for a backtick. Any package has skipCell and warn. */
export function run(text, { params = {}, files = {} } = {}) {
  const notebook = parsePercent(text.replaceAll("´", "`"), "nb.ts");
  const nothing = async () => undefined;
  return executeNotebook(notebook, {
    parameters: resolveParameters(notebook, params),
    files: { readText: async (path) => files[path], readData: nothing, readRecorded: nothing },
    importPackage: async () => ({ skipCell, warn }),
  });
}

/** The plain text of each output of a cell. */
export const textsOf = ({ outputs }) => outputs.map((one) => one.text ?? one.data["text/plain"]);

/** The message with which one cell of code fails. */
export const failureOf = (code, options = {}) =>
  run(`// %%\n${code}`, options).then(
    () => "It did not fail.",
    ({ message }) => message,
  );
