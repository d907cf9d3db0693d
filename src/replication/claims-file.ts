import { readCsv, toCsv } from "../display/csv.js";
import type { Claim } from "./claim.js";
import { checkFormatVersion, FORMAT_VERSION } from "./format-version.js";
import { formatLike } from "./printed.js";

const fields = ["id", "printed", "computed", "verdict", "cause", "evidence", "note"] as const;

/** The first release wrote none of these. They stand last, so that no older column has moved. */
export const laterFields = ["trial", "stated", "inferred", "apart"] as const;

/** A row of `claims.csv`. */
export type ClaimRecord = Record<(typeof fields)[number], string> &
  Partial<Record<(typeof laterFields)[number], string>>;

export function claimRecord(claim: Claim): ClaimRecord {
  const { id, printed, computed, verdict, cause, evidence, note } = claim;
  return {
    id,
    printed,
    // Two digits more than the paper: enough to see drift, and few enough to agree across machines.
    computed: typeof computed === "number" ? formatLike(computed, printed, 2) : (computed ?? ""),
    verdict: verdict === "withheld" ? "" : verdict,
    cause: cause ?? "",
    evidence: evidence ?? "",
    note,
    trial: claim.trial ?? "",
    stated: claim.stated ?? "",
    inferred: claim.inferred ?? "",
    apart: claim.apart?.kind ?? "",
  };
}

export function claimsCsv(claims: readonly Claim[]): string {
  const rows = claims.map((claim) => ({ ...claimRecord(claim), format_version: FORMAT_VERSION }));
  return toCsv([...fields, "format_version", ...laterFields], rows);
}

/** A column that the file lacks is absent from its records, which is not the same as empty. */
export function parseClaimsCsv(text: string, file: string): ClaimRecord[] {
  return readCsv(text, file, [...fields, "format_version"]).map(({ line, values }) => {
    checkFormatVersion(values.format_version, { file, line });
    const names = [...fields, ...laterFields.filter((name) => name in values)];
    return Object.fromEntries(names.map((name) => [name, values[name] ?? ""])) as ClaimRecord;
  });
}
