import { createHash } from "node:crypto";
import { loadVega } from "../../display/node/vega.js";
import { packageVersion } from "../../notebook/node/package.js";
import { isOverridden } from "../../notebook/parameters.js";
import type { ExecutedNotebook, Parameter } from "../../notebook/notebook-types.js";
import { TABLE_USE, type TableUse } from "../../replication/analysis-table.js";
import { readTableInfo, type RawFileInfo } from "../../replication/table-file.js";
import { bundlesOf } from "../../notebook/outputs-html.js";

export interface Provenance {
  tables: (TableUse & { recorded: boolean; rows: number; files: number })[];
  files: RawFileInfo[];
  /** The SHA-256 of the notebook's cells and of the local files that they read. */
  sourceHash: string;
  versions: string;
  /** The seeds that the code names. */
  seeds: string[];
  parameters: readonly Parameter[];
  /** The parameters whose values are not the published ones. */
  changed: Parameter[];
  command: string;
}

/** The analysis tables of a run, and whether each was recomputed. */
export function tableUses({ cells }: ExecutedNotebook): TableUse[] {
  const uses = cells.flatMap(bundlesOf).flatMap((bundle) => bundle[TABLE_USE] ?? []) as TableUse[];
  return [...new Map(uses.map((use) => [use.name, use])).values()];
}

function seedsIn(sources: string[], parameters: readonly Parameter[]): string[] {
  const seeds = sources
    .flatMap((source) => [...source.matchAll(/\b(\w*seed\w*)\s*[:=]\s*(\d[\d_]*)/gi)])
    .map(([, name, written]) => {
      const parameter = parameters.find((candidate) => candidate.name === name);
      return parameter && String(parameter.published) === written ? parameter.value : written;
    });
  return [...new Set(seeds.map(String))];
}

const shellWord = (word: string): string =>
  /^[\w.=/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export function provenanceOf(name: string, notebook: ExecutedNotebook): Provenance {
  const { parameters, localFiles } = notebook;
  const tables = tableUses(notebook).map((use) => ({
    use,
    info: readTableInfo(use.name, notebook.tables[use.name]),
  }));
  const files = tables.flatMap(({ info }) => info.files);
  const distinct = new Map(files.map((file) => [`${file.path} ${file.sha256}`, file]));
  const local = Object.entries(localFiles).sort(([a], [b]) => (a < b ? -1 : 1));
  const code = [
    ...notebook.cells.filter(({ kind }) => kind === "code").map(({ source }) => source),
    ...local.filter(([file]) => file.endsWith(".ts")).map(([, source]) => source),
  ];
  const changed = parameters.filter(isOverridden);
  const flags = changed.flatMap(({ name, value }) => [
    "--param",
    `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`,
  ]);
  const sources = JSON.stringify([notebook.cells.map(({ source }) => source), local]);
  const { vega, vegaLite } = loadVega();
  const node = process.versions.node.split(".")[0];
  return {
    tables: tables.map(({ use, info }) => ({
      ...use,
      recorded: use.origin === "recorded",
      rows: info.rows,
      files: info.files.length,
    })),
    files: [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file),
    sourceHash: createHash("sha256").update(sources).digest("hex"),
    versions: `modal-age ${packageVersion}, Node ${node}, Vega ${vega.version}, Vega-Lite ${vegaLite.version}`,
    seeds: seedsIn(code, parameters),
    parameters,
    changed,
    command: ["modal-age", "build", name, ...(files.length > 0 ? ["--data", "data"] : []), ...flags]
      .map(shellWord)
      .join(" "),
  };
}
