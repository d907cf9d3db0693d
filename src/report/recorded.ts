import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { TableFiles } from "../host.js";
import { readTextIfPresent, shownPath } from "../notebook/node/files.js";
import { nodeFiles } from "../notebook/node/disk-host.js";
import type { NotebookLocation } from "../notebook/node/location.js";
import type { ExecutedNotebook } from "../notebook/notebook-types.js";
import type { Claim } from "../replication/claim.js";
import { parseClaimsCsv, type ClaimRecord } from "../replication/claims-file.js";
import { collectClaims } from "../replication/collect.js";
import { bundlesOf } from "../notebook/outputs-html.js";

export const claimsOf = ({ cells }: ExecutedNotebook): Claim[] =>
  collectClaims(cells.flatMap(bundlesOf));

export async function recordedClaims({ recorded }: NotebookLocation): Promise<ClaimRecord[]> {
  const file = path.join(recorded, "claims.csv");
  const text = await readTextIfPresent(file);
  return text === undefined ? [] : parseClaimsCsv(text, shownPath(file));
}

/** A table is a `.csv` with its `.json`; any other file in the folder is not ours. */
export function recordedTableNames({ recorded }: NotebookLocation): string[] {
  const folder = path.join(recorded, "tables");
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  return files
    .filter((file) => file.endsWith(".csv") && files.includes(file.replace(/csv$/, "json")))
    .map((file) => path.parse(file).name);
}

export const recordedTable = (
  at: NotebookLocation,
  name: string,
): Promise<TableFiles | undefined> => nodeFiles(at, "").readRecorded(name);
