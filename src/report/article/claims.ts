import { groups } from "d3-array";
import { escapeHtml } from "../../display/html.js";
import type { ExecutedCell } from "../../notebook/notebook-types.js";
import { CLAIMS, placeName, type ClaimsEvent } from "../../replication/claim-display.js";
import { causes, type Claim } from "../../replication/claim.js";
import { collectClaims } from "../../replication/collect.js";
import { ERRATUM, type ListedErratum } from "../../replication/findings.js";
import type { Kind } from "../../replication/published-file.js";
import type { CellView } from "./cell-view.js";
import { bundlesOf } from "../../notebook/outputs-html.js";

/** A claim, and where the report shows it. */
export interface PlacedClaim extends Claim {
  /** The paper's table or section, in words. */
  place: string;
  anchor: string;
  /** The cell that gives its cause, if one does. */
  evidenceAnchor?: string;
}

export interface PlacedErratum extends ListedErratum {
  anchor: string;
}

/** Claims that differ, or are unchecked, for one and the same reason. */
export type Difference = Pick<PlacedClaim, "cause" | "evidence" | "note" | "evidenceAnchor"> & {
  claims: PlacedClaim[];
};

export interface Replication {
  claims: PlacedClaim[];
  differences: Difference[];
  errata: PlacedErratum[];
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
  return groups(unsettled, ({ cause, evidence, note }) => JSON.stringify([cause, evidence, note]))
    .map(([, alike]) => {
      const { cause, evidence, note, evidenceAnchor } = alike[0];
      return { cause, evidence, note, evidenceAnchor, claims: alike };
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** The claims and errata of a run, each tied to the cell that shows it. */
export function replicationOf(cells: readonly ExecutedCell[], views: CellView[]): Replication {
  const inTables = anchorTableCells(views);
  const made = { claimed: new Map<string, string>(), explained: new Map<string, string>() };
  const kinds = new Map<string, Kind>();
  const errata: PlacedErratum[] = [];
  cells.forEach((cell, index) => {
    // A hidden cell is found by the next one that shows.
    const anchor = views.find((view) => view.index >= index)?.id ?? "main";
    for (const bundle of bundlesOf(cell)) {
      if (ERRATUM in bundle) errata.push({ ...(bundle[ERRATUM] as ListedErratum), anchor });
      if (!(CLAIMS in bundle)) continue;
      const { event, claims, kinds: listed = [] } = bundle[CLAIMS] as ClaimsEvent;
      for (const kind of listed) kinds.set(kind.name, kind);
      if (event === "claimed" || event === "explained")
        for (const { id } of claims) made[event].set(id, anchor);
    }
  });
  const claims = collectClaims(cells.flatMap(bundlesOf)).map((claim) => ({
    ...claim,
    place: placeName(claim.where),
    anchor: inTables.get(escapeHtml(claim.id)) ?? made.claimed.get(claim.id) ?? "differences",
    evidenceAnchor: made.explained.get(claim.id),
  }));
  return { claims, differences: differencesOf(claims), errata, kinds: [...kinds.values()] };
}
