/** How our value stands to a printed one. `withheld`: the run was not the published analysis. */
export type Verdict = "exact" | "close" | "differs" | "unchecked" | "withheld";

/** Our value beside a printed one, as a table cell shows them. */
export interface ComparedValue {
  readonly id: string;
  /** As the paper prints it. */
  readonly printed: string;
  /** Our value, at the printed precision. */
  readonly shown: string;
  readonly verdict: Verdict;
}

/** Each verdict has a sign, so that none rests on colour alone. */
export const verdictMarks: Record<Verdict, { sign: string; meaning: string }> = {
  exact: { sign: "=", meaning: "rounds to the printed value" },
  close: { sign: "≈", meaning: "close to the printed value" },
  differs: { sign: "≠", meaning: "differs from the printed value" },
  unchecked: { sign: "?", meaning: "not computed" },
  withheld: { sign: "·", meaning: "no verdict" },
};

export function isComparedValue(value: unknown): value is ComparedValue {
  return typeof value === "object" && value !== null && "printed" in value && "shown" in value;
}
