import { claimRecord } from "../replication/claims-file.js";
import { claimDrift } from "../replication/claim-drift.js";
import { tableDrift, type Drift } from "../replication/drift.js";
import { findingsDrift, findingsOf, recordedFindings } from "./recorded-findings.js";
import { claimsOf, recordedClaims, recordedTable, recordedTableNames } from "./recorded.js";
import type { NotebookRun } from "./run-all.js";

/** All that a run computed otherwise than is recorded. */
export async function driftOf({ location, executed }: NotebookRun): Promise<Drift[]> {
  const drift = [claimDrift(await recordedClaims(location), claimsOf(executed).map(claimRecord))];
  drift.push(findingsDrift(await recordedFindings(location), findingsOf(executed)));
  for (const name of new Set([...Object.keys(executed.tables), ...recordedTableNames(location)])) {
    drift.push(tableDrift(name, await recordedTable(location, name), executed.tables[name]));
  }
  return drift.flat();
}
