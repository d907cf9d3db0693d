import type { MimeBundle } from "../host.js";
import { CLAIMS, type ClaimsEvent } from "./claim-display.js";
import type { Claim } from "./claim.js";

/** The claims of a run as they finally stand, from its outputs in order. */
export function collectClaims(bundles: readonly MimeBundle[]): Claim[] {
  const standing = new Map<string, Claim>();
  for (const bundle of bundles) {
    const event = bundle[CLAIMS] as ClaimsEvent | undefined;
    for (const claim of event?.claims ?? []) standing.set(claim.id, claim);
  }
  return [...standing.values()];
}
