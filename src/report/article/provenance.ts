import { hashOfContent } from "../../files/cache.js";
import { manifestOf, packageFolder, packageVersion } from "../../notebook/node/package.js";
import type { ExecutedOnDisk } from "../../notebook/node/process-messages.js";
import { isOverridden } from "../../notebook/parameters.js";
import type { ExecutedNotebook, Parameter } from "../../notebook/notebook-types.js";
import { TABLE_USE, type TableUse } from "../../replication/analysis-table.js";
import { readTableInfo, type RawFileInfo } from "../../replication/table-file.js";
import { bundlesOf } from "../../notebook/outputs-html.js";

export interface Provenance {
  tables: (TableUse & { recorded: boolean; rows: number; files: number })[];
  files: RawFileInfo[];
  /** The files beside the notebook that its cells read, helpers included. */
  localFiles: { path: string; sha256: string }[];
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

function versionOf(name: string): string {
  const { version } = JSON.parse(manifestOf(name, packageFolder) ?? "{}") as { version: string };
  return version;
}

function localFilesOf({ localFiles, ownFiles = [] }: ExecutedOnDisk): Provenance["localFiles"] {
  const hashes = new Map<string, string>();
  for (const [key, content] of Object.entries(localFiles)) {
    const path = pathOfLocalFile(key);
    hashes.set(path, hashOfContent(path === key ? content : Buffer.from(content, "base64")));
  }
  for (const { path, sha256 } of ownFiles) if (sha256 !== null) hashes.set(path, sha256);
  return [...hashes]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, sha256]) => ({ path, sha256 }));
}

/** The file that a key of `localFiles` names. A picture is kept there in base64. */
export const pathOfLocalFile = (key: string): string => key.replace(/\?base64$/, "");

export function provenanceOf(name: string, notebook: ExecutedOnDisk): Provenance {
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
  const own = notebook.ownFiles ?? [];
  const sources = JSON.stringify([notebook.cells.map(({ source }) => source), local, ...own]);
  const node = process.versions.node.split(".")[0];
  return {
    tables: tables.map(({ use, info }) => ({
      ...use,
      recorded: use.origin === "recorded",
      rows: info.rows,
      files: info.files.length,
    })),
    files: [...distinct].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, file]) => file),
    localFiles: localFilesOf(notebook),
    sourceHash: hashOfContent(sources),
    versions: `modal-age ${packageVersion}, Node ${node}, Vega ${versionOf("vega")}, Vega-Lite ${versionOf("vega-lite")}`,
    seeds: seedsIn(code, parameters),
    parameters,
    changed,
    command: ["modal-age", "build", name, ...(files.length > 0 ? ["--data", "data"] : []), ...flags]
      .map(shellWord)
      .join(" "),
  };
}
