import { laterFields, type ClaimRecord } from "./claims-file.js";
import { oneUnitApart, type Drift } from "./drift.js";
import { parsePrinted } from "./printed.js";

function sameComputed(old: string, fresh: string): boolean {
  const a = parsePrinted(old);
  const b = parsePrinted(fresh);
  if (!a || !b) return old === fresh;
  // Whole numbers are counts and dates, which were never rounded.
  if (a.decimals + b.decimals === 0) return a.value === b.value;
  return oneUnitApart(a.value, b.value, Math.min(a.unit, b.unit));
}

const inBrief = (claim?: ClaimRecord): string =>
  claim ? `${claim.computed} (${claim.verdict})` : "absent";

function driftOfClaim(id: string, old?: ClaimRecord, now?: ClaimRecord): Drift[] {
  const what = `claim ${id}`;
  if (!old || !now || old.verdict !== now.verdict || !sameComputed(old.computed, now.computed)) {
    return [{ what, old: inBrief(old), new: inBrief(now) }];
  }
  return (["printed", "cause", "evidence", "note", ...laterFields] as const).flatMap((field) => {
    const recorded = old[field];
    const fresh = now[field] ?? "";
    // A file from before a column was added says nothing about it.
    if (recorded === undefined || recorded === fresh.trim()) return [];
    return [{ what: `${what}, ${field}`, old: recorded, new: fresh }];
  });
}

/** The claims that are no longer as `claims.csv` has them. */
export function claimDrift(recorded: ClaimRecord[], fresh: ClaimRecord[]): Drift[] {
  const before = new Map(recorded.map((claim) => [claim.id, claim]));
  const after = new Map(fresh.map((claim) => [claim.id, claim]));
  const ids = new Set([...before.keys(), ...after.keys()]);
  return [...ids].flatMap((id) => driftOfClaim(id, before.get(id), after.get(id)));
}
