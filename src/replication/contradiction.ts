import { InputError } from "../errors.js";
import { optionChecker } from "../options.js";
import { plural } from "../text.js";
import { alreadyShown, evidenceBundle } from "./claim-display.js";
import { agrees, type Claim } from "./claim.js";
import { isRerun, type Ledger } from "./ledger.js";
import { formatLike } from "./printed.js";
import { claimUnder, type Trial } from "./trial.js";
import { verdictOf } from "./verdict.js";

/** Options of `implies`. */
export interface ImpliesOptions {
  /** Its name in `claims.csv`. Default: one that names the printed values that it reads. */
  name?: string;
  /** A trial under which to take our own values, where the paper used its data or method. */
  on?: Trial;
}

/** What other printed values imply for one printed result. In a rerun it tests nothing. */
export interface Contradiction {
  readonly name: string;
  readonly cause: "misprint";
  /** Whether the printed values contradict each other, and ours side with one of them. */
  readonly passed: boolean;
  /** The result as the paper prints it. */
  readonly printed: string;
  /** What the other printed values give for it, at the printed precision. */
  readonly implied: string;
  /** Our own value, at the printed precision. */
  readonly ours: string;
}

const checkOptions = optionChecker<ImpliesOptions>("implies", { name: true, on: true });

/** Beyond this, the corners are too many to try, and their roundings mostly cancel. */
const MOST_ROUNDED_SOURCES = 6;

/** The least and greatest values that the rounding of the printed sources allows. */
function roundingRange(
  ledger: Ledger,
  sources: readonly string[],
  derive: () => number,
): [number, number] | undefined {
  if (sources.length > MOST_ROUNDED_SOURCES) return undefined;
  let corners = [new Map<string, number>()];
  for (const id of sources) {
    corners = corners.flatMap((shifts) => [-0.5, 0.5].map((by) => new Map(shifts).set(id, by)));
  }
  const values = corners.map((shifts) => ledger.watch(derive, shifts).value);
  return [Math.min(...values), Math.max(...values)];
}

/**
 * The printed result that our values single out as the slip. It is the implied one if we reproduce
 * what the others give for it, or all of those others. It is one of the others if we reproduce all
 * but that one.
 */
function slipOf(target: Claim, sources: readonly Claim[], matchesImplied: boolean): string | null {
  const unmatched = sources.filter((source) => !agrees(source));
  if (target.verdict === "differs") {
    const reproducesSources = sources.length > 0 && unmatched.length === 0;
    return matchesImplied || reproducesSources ? target.id : null;
  }
  const isSingledOut = agrees(target) && unmatched.length === 1;
  return isSingledOut && unmatched[0].verdict === "differs" ? unmatched[0].id : null;
}

function judgementOf(isContradicted: boolean, slip: Claim | undefined, id: string): string {
  if (!isContradicted) return "There is no contradiction.";
  if (!slip) return "Our values side with neither, so no misprint is tested.";
  return `That is evidence of a misprint${slip.id === id ? "" : ` in “${slip.label}”`}.`;
}

/** Tests a misprint: `derive` computes one printed result from other printed values. */
export function testContradiction(
  ledger: Ledger,
  id: string,
  derive: () => number,
  options: ImpliesOptions = {},
): Contradiction {
  checkOptions(options);
  if (isRerun()) {
    const nothing = { name: options.name ?? "", printed: "", implied: "", ours: "" };
    return alreadyShown({ ...nothing, cause: "misprint", passed: false });
  }
  const { printed, label, tolerance } = ledger.row(id, "result");
  const { value, read } = ledger.watch(derive);
  const sources = read.filter((source) => source !== id);
  if (sources.length === 0) {
    const hint = "A contradiction lies among printed values: compute this one from the others.";
    throw new InputError(`What is to imply "${id}" reads no other printed value.`, { hint });
  }
  if (!Number.isFinite(value)) {
    throw new InputError(`The value implied for "${id}" is ${String(value)}.`);
  }

  const range = roundingRange(ledger, sources, derive);
  const isContradicted = verdictOf({ computed: value, range }, printed, tolerance) === "differs";
  const implied = formatLike(value, printed);
  const ours = claimUnder(ledger, id, options.on);
  const matchesImplied = agrees({ verdict: verdictOf(ours, implied, tolerance) });
  const ourSources = sources
    .filter((source) => ledger.isResult(source))
    .map((source) => claimUnder(ledger, source, options.on));
  const slipId = isContradicted ? slipOf(ours, ourSources, matchesImplied) : null;
  const slip = slipId === null ? undefined : ledger.get(slipId);

  const others =
    sources.length === 1
      ? `the printed “${ledger.rows.get(sources[0])?.label ?? ""}”`
      : plural(sources.length, "other printed value");
  const name = options.name ?? `Contradiction with ${others}`;
  const note = `The paper prints ${printed}, but ${implied} follows from ${others}.`;
  const sentences = `${note} We get ${ours.shown}. ${judgementOf(isContradicted, slip, id)}`;
  const tested = { cause: "misprint", evidence: "tested", note, trial: name } as const;
  const claims = slip?.verdict === "differs" ? [{ ...slip, ...tested }] : [];
  const passed = slip !== undefined;
  ledger.enter({ event: "explained", claims }, evidenceBundle(`${label}.`, sentences, passed));
  return alreadyShown({ name, cause: "misprint", passed, printed, implied, ours: ours.shown });
}
