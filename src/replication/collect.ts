import type { MimeBundle } from "../host.js";
import { CLAIMS, type ClaimsEvent } from "./claim-display.js";
import type { Claim } from "./claim.js";
import { CONCLUSIONS, ERRATUM, type JudgedConclusion, type ListedErratum } from "./findings.js";
import type { Kind } from "./published-file.js";
import { TRIAL, type TrialOutcome } from "./trial-outcome.js";

/** The claims of a run as they finally stand, from its outputs in order. */
export function collectClaims(bundles: readonly MimeBundle[]): Claim[] {
  const standing = new Map<string, Claim>();
  for (const bundle of bundles) {
    const event = bundle[CLAIMS] as ClaimsEvent | undefined;
    for (const claim of event?.claims ?? []) standing.set(claim.id, claim);
  }
  return [...standing.values()];
}

export function collectTrials(bundles: readonly MimeBundle[]): TrialOutcome[] {
  return bundles.flatMap((bundle) => (bundle[TRIAL] as TrialOutcome | undefined) ?? []);
}

export function collectConclusions(bundles: readonly MimeBundle[]): JudgedConclusion[] {
  return bundles.flatMap((bundle) => (bundle[CONCLUSIONS] as JudgedConclusion[] | undefined) ?? []);
}

export function collectErrata(bundles: readonly MimeBundle[]): ListedErratum[] {
  return bundles.flatMap((bundle) => (bundle[ERRATUM] as ListedErratum | undefined) ?? []);
}

/** The kinds of quantity in use, once each. */
export function collectKinds(bundles: readonly MimeBundle[]): Kind[] {
  const kinds = bundles.flatMap(
    (bundle) => (bundle[CLAIMS] as ClaimsEvent | undefined)?.kinds ?? [],
  );
  return [...new Map(kinds.map((kind) => [kind.name, kind])).values()];
}
