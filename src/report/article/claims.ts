import { groups } from "d3-array";
import { escapeHtml } from "../../display/html.js";
import type { MimeBundle } from "../../host.js";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import { bundlesOf } from "../../notebook/outputs-html.js";
import { CLAIMS, placeName, type ClaimsEvent } from "../../replication/claim-display.js";
import { causes, type Apart, type Claim } from "../../replication/claim.js";
import { claimRecord } from "../../replication/claims-file.js";
import {
  collectClaims,
  collectConclusions,
  collectErrata,
  collectKinds,
  collectTrials,
} from "../../replication/collect.js";
import type { JudgedConclusion, ListedErratum } from "../../replication/findings.js";
import type { Kind } from "../../replication/published-file.js";
import { scoreOf, type Score } from "../../replication/score.js";
import type { TrialOutcome } from "../../replication/trial-outcome.js";
import type { CellView } from "./cell-view.js";

/** Something that a cell shows, with the anchor of that cell. */
type Placed<Entry> = Entry & { anchor: string };

type PlacedOutput = Placed<{ bundle: MimeBundle }>;

/** A claim, and where the report shows it. */
export interface PlacedClaim extends Claim {
  /** The paper's table or section, in words. */
  place: string;
  anchor: string;
  /** The cell that gives its cause, if one does. */
  evidenceAnchor?: string;
}

/** Results that are counted apart for one and the same reason. */
export type CountedApart = Placed<Apart> & { count: number };

/** Claims that differ, or are unchecked, for one and the same reason. */
export type Difference = Pick<
  PlacedClaim,
  "cause" | "evidence" | "note" | "trial" | "evidenceAnchor"
> & {
  claims: PlacedClaim[];
};

export interface Replication {
  claims: PlacedClaim[];
  score: Score;
  differences: Difference[];
  apart: CountedApart[];
  conclusions: Placed<JudgedConclusion>[];
  trials: Placed<TrialOutcome>[];
  errata: Placed<ListedErratum>[];
  kinds: Kind[];
}

/** Gives an anchor to the first table cell that shows each claim, exhibits first, in place. */
function anchorTableCells(views: CellView[]): Map<string, string> {
  const anchors = new Map<string, string>();
  for (const view of [...views.filter((view) => view.exhibit), ...views]) {
    view.html = view.html.replace(/ data-claim="([^"]*)"(?=>)/g, (attribute, id: string) => {
      if (anchors.has(id)) return attribute;
      const anchor = `claim-${id.replace(/[^\w/.=+-]/g, (sign) => `~${sign.charCodeAt(0)}`)}`;
      anchors.set(id, anchor);
      return `${attribute} id="${anchor}"`;
    });
  }
  return anchors;
}

function differencesOf(claims: PlacedClaim[]): Difference[] {
  const rank = ({ cause }: Difference): number => (cause ? causes.indexOf(cause) : causes.length);
  const unsettled = claims.filter(
    ({ verdict }) => verdict === "differs" || verdict === "unchecked",
  );
  return groups(unsettled, ({ cause, evidence, note, trial }) =>
    JSON.stringify([cause, evidence, note, trial]),
  )
    .map(([, alike]) => {
      const { cause, evidence, note, trial, evidenceAnchor } = alike[0];
      return { cause, evidence, note, trial, evidenceAnchor, claims: alike };
    })
    .sort((a, b) => rank(a) - rank(b));
}

function apartOf(claims: readonly PlacedClaim[]): CountedApart[] {
  const marked = claims.flatMap(({ apart, anchor }) => (apart ? [{ ...apart, anchor }] : []));
  return groups(marked, ({ kind, reason }) => `${kind} ${reason}`).map(([, alike]) => ({
    ...alike[0],
    count: alike.length,
  }));
}

/** For each claim, the anchor of the last cell that had this event for it. */
function anchorsOf(outputs: readonly PlacedOutput[], wanted: string): Map<string, string> {
  const anchors = new Map<string, string>();
  for (const { bundle, anchor } of outputs) {
    const event = bundle[CLAIMS] as ClaimsEvent | undefined;
    if (event?.event !== wanted) continue;
    for (const { id } of event.claims) anchors.set(id, anchor);
  }
  return anchors;
}

/** The claims, trials, conclusions and errata of a run, each tied to the cell that shows it. */
export function replicationOf(cells: readonly ExecutedCell[], views: CellView[]): Replication {
  const outputs = cells.flatMap((cell, index) => {
    // A hidden cell is found by the next one that shows.
    const anchor = views.find((view) => view.index >= index)?.id ?? "main";
    return bundlesOf(cell).map((bundle) => ({ bundle, anchor }));
  });
  const placed = <Entry>(collect: (bundles: MimeBundle[]) => Entry[]): Placed<Entry>[] =>
    outputs.flatMap(({ bundle, anchor }) => collect([bundle]).map((one) => ({ ...one, anchor })));

  const inTables = anchorTableCells(views);
  const claimedAt = anchorsOf(outputs, "claimed");
  const explainedAt = anchorsOf(outputs, "explained");
  const bundles = outputs.map(({ bundle }) => bundle);
  const claims = collectClaims(bundles).map((claim) => ({
    ...claim,
    place: placeName(claim.where),
    anchor: inTables.get(escapeHtml(claim.id)) ?? claimedAt.get(claim.id) ?? "differences",
    evidenceAnchor: explainedAt.get(claim.id),
  }));
  return {
    claims,
    score: scoreOf(claims.map(claimRecord)),
    differences: differencesOf(claims),
    apart: apartOf(claims),
    conclusions: placed(collectConclusions),
    trials: placed(collectTrials),
    errata: placed(collectErrata),
    kinds: collectKinds(bundles),
  };
}
