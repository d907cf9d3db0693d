// A column whose role and unit are still being settled.
import { curveOf, type Column, type Curve } from "../column.js";
import type { ColumnExplanation } from "../explanation.js";
import type { Shape } from "./shapes.js";
import type { Quantity } from "./vocabulary.js";

/** What is said of a column, before its numbers are heard. */
export interface Claim {
  readonly quantity: Quantity | undefined;
  readonly by: "user" | "header" | "title" | undefined;
  readonly symbol: string | undefined;
  /** Whether its header has further words, as "Covid deaths" has. */
  readonly isLoose: boolean;
  /** The unit that the user or the header gives. */
  readonly per: number | undefined;
  readonly isPerGiven: boolean;
  readonly titlePer: number | undefined;
  /** What the same column looks like in the block's first tables. */
  readonly shape: Shape | undefined;
  readonly explanations: readonly ColumnExplanation[];
}

export interface ClaimedColumn extends Column {
  readonly claim: Claim;
}

export interface Draft {
  column: ClaimedColumn;
  readonly curve: Curve;
  /** Undefined if it is not used. */
  role: Quantity | undefined;
  per: number;
  why: string;
  /** Why it has its unit, if that is not plain. */
  whyUnit: string;
}

const REASONS = {
  user: "You named it.",
  header: "Its header says so.",
  title: "A title, or the name of the sheet or file, says so.",
};

export function draftOf(column: ClaimedColumn): Draft {
  const { quantity, by, per, isPerGiven } = column.claim;
  const whyUnit =
    per === undefined ? "" : `${isPerGiven ? "You give" : "The file gives"} its unit.`;
  return {
    column,
    curve: curveOf(column),
    role: quantity,
    per: per ?? 1,
    why: by ? REASONS[by] : "",
    whyUnit,
  };
}

/** Changes a role, unless the user gave it. */
export function recast(draft: Draft, role: Quantity | undefined, why: string): void {
  if (draft.column.claim.by === "user") return;
  draft.role = role;
  draft.why = why;
}

export const withRole = (drafts: readonly Draft[], role: Quantity): Draft | undefined =>
  drafts.find((draft) => draft.role === role);

/** What to call it after --column or --unit. */
export const optionName = ({ column }: Draft): string =>
  column.claim.explanations.at(0)?.name ?? column.header;

export const valueOf = ({ curve }: Draft, age: number): number =>
  curve.values[curve.ages.indexOf(age)] ?? NaN;
