// Runs cells in this process, with files, raw data and a record that lie in memory.
import * as d3Array from "d3-array";
import * as d3Random from "d3-random";
import * as library from "../../../../src/index.js";
import { executeNotebook } from "../../../../src/notebook/execute.js";
import { parsePercent } from "../../../../src/notebook/percent.js";
import { readText } from "../../../../src/replication/local-text.js";

const packages = {
  "modal-age": { ...library, readText },
  "d3-array": d3Array,
  "d3-random": d3Random,
  "node:fs": { readFileSync: () => "1" },
  "node:path": { basename: (name) => name },
  other: { twice: (x) => 2 * x, default: { thrice: (x) => 3 * x } },
};

export const TEN = { "ten.txt": "10" };

const PRELUDE = `// %%
import { analysisTable, published, readText } from "modal-age";
const ten = async (data) => Number(new TextDecoder().decode(await data.bytes("ten.txt")));
// %%
`;

/** The code of a table "t" whose one value is ten times an expression. */
export const step = (expression, options = "{ inputs: {} }") =>
  `\nawait analysisTable("t", ${options}, async (d) => [{ v: (await ten(d)) * (${expression}) }]);`;

/** `code` follows a cell that imports the library and declares `ten`. Its first line is line 5. */
export function runCells(code, { files = {}, data = {}, recorded = {}, host = {} } = {}) {
  return executeNotebook(parsePercent(PRELUDE + code, "notebook.ts"), {
    importPackage: async (name) => packages[name],
    files: {
      readText: async (path) => files[path],
      readData: async (path) => (path in data ? new TextEncoder().encode(data[path]) : undefined),
      readRecorded: async (name) => recorded[name],
      ...host,
    },
  });
}

/** Records some code with raw data. Gives the run, and a way to run other code without them. */
export async function record(code, options = {}) {
  const run = await runCells(code, { data: TEN, ...options });
  const [table] = Object.values(run.tables);
  return {
    ...run,
    csv: table.csv,
    info: JSON.parse(table.json),
    /** "loads", or the reason why the record is refused. */
    load: (other = code, changes = {}) =>
      runCells(other, { ...options, data: {}, recorded: run.tables, ...changes }).then(
        () => "loads",
        ({ problem }) => /because (.*)\. That needs/.exec(problem)?.[1] ?? problem,
      ),
  };
}
