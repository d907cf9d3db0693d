import { checkChoice } from "../demography/choice.js";
import { tableBundle } from "../display/table.js";
import { InputError } from "../errors.js";
import { currentHost } from "../host.js";
import { optionChecker } from "../options.js";
import { alreadyShown, silentBundle } from "./claim-display.js";
import { agrees, causes, type Cause, type Claim, type Result } from "./claim.js";
import { checkDistinct, isRerun, type Ledger } from "./ledger.js";
import { select, type Selection } from "./selection.js";
import {
  countChanges,
  isResolved,
  resolvesEnough,
  sharpensEnough,
  trialBundle,
  type BeforeAndAfter,
  type TrialOutcome,
} from "./trial-outcome.js";

/** What a trial changes, and what it would show. */
export interface TrialOptions {
  /** The cause that the trial tests. */
  cause: Exclude<Cause, "unexplained">;
  /** The one change, in a few words, such as `HMD of 2009`. It goes into `claims.csv`. */
  name: string;
  /** An earlier trial whose change these results also include. This one is measured from it. */
  on?: Trial;
  /** A sentence for the results that it resolves. Default: one that names the trial. */
  note?: string;
}

/** A step that our claims take, and the paper does not state. */
export interface StepOptions {
  /** The step, in a few words, such as `Sums over whole years`. */
  name: string;
  /** `misprint` if the step corrects a printed input. Default: `unstated-method`. */
  cause?: "unstated-method" | "misprint";
}

/** The outcome of one change of data or of method. In a rerun it tries nothing. */
export interface Trial extends TrialOutcome {
  /** The results that it tried, judged without the change. */
  readonly before: Claim[];
  /** The same results, judged with the change. */
  readonly after: Claim[];
  /** Our own claims on the results that it tried. */
  readonly reached: Selection;
  /** Our own claims on the results that it resolved, whether or not it passed. */
  readonly helped: Selection;
  /** Shows the results without and with the change: of more than twelve, those that it moved. */
  show(headings?: { before?: string; after?: string }): Trial;
}

const checkTrialOptions = optionChecker<TrialOptions>("trial", {
  cause: true,
  name: true,
  on: true,
  note: true,
});
const checkStepOptions = optionChecker<StepOptions>("A trial of a step", {
  name: true,
  cause: true,
});

const LONGEST_FULL_LIST = 12;

/** Each trial's results, with those of the trials below it that it did not reach itself. */
const stackedResults = new WeakMap<Trial, ReadonlyMap<string, Claim>>();

/** The trials that change only the method, as do all those below them. */
const ofMethodAlone = new WeakSet<Trial>();

/** Our result as it is under a trial, or as it is claimed if there is none or it is not reached. */
export function claimUnder(ledger: Ledger, id: string, trial?: Trial): Claim {
  if (trial === undefined) return ledger.get(id);
  const results = stackedResults.get(trial);
  if (!results) throw new InputError("The option `on` takes what an earlier trial returned.");
  return results.get(id) ?? ledger.get(id);
}

const isJudged = (claim: Claim): boolean => agrees(claim) || claim.verdict === "differs";

function checkName(name: string): void {
  if (name) return;
  const hint = 'Say what it changes, as in { name: "Data of 2009" }.';
  throw new InputError("A trial needs a name.", { hint });
}

function judgedPairs(name: string, pairs: BeforeAndAfter[]): BeforeAndAfter[] {
  const judged = pairs.filter(({ before, after }) => isJudged(before) && isJudged(after));
  if (judged.length > 0 || isRerun()) return judged;
  const hint = "Claim the results first, and give the trial rows with the same keys and fields.";
  throw new InputError(`The trial "${name}" reaches no result that has a verdict.`, { hint });
}

function trialOf(ledger: Ledger, outcome: TrialOutcome, pairs: BeforeAndAfter[]): Trial {
  const idsOf = (some: BeforeAndAfter[]): string[] => some.map(({ after }) => after.id);
  const trial: Trial = {
    ...outcome,
    before: pairs.map(({ before }) => before),
    after: pairs.map(({ after }) => after),
    reached: select(ledger, idsOf(pairs)),
    helped: select(ledger, idsOf(pairs.filter(isResolved))),
    show({ before = "Without the change", after = outcome.name } = {}) {
      const moved = pairs.filter((pair) => agrees(pair.before) !== agrees(pair.after));
      const listed = pairs.length > LONGEST_FULL_LIST ? moved : pairs;
      if (listed.length === 0) return trial;
      const rows = listed.map((pair) => ({ label: pair.after.label, ...pair }));
      const columns = [
        { key: "label", label: "Result" },
        { key: "before", label: before },
        { key: "after", label: after },
      ] as const;
      currentHost().display(tableBundle(rows, { columns }));
      return trial;
    },
  };
  return alreadyShown(trial);
}

/** Takes back what an earlier run of the same trial gave, since a kernel may run a cell again. */
function withdraw(ledger: Ledger, name: string, pairs: readonly BeforeAndAfter[]): void {
  const claims = pairs
    .map(({ after }) => ledger.get(after.id))
    .filter(({ trial }) => trial === name)
    .map((claim) => ({
      ...claim,
      cause: "unexplained" as const,
      evidence: "conjectured" as const,
      note: "",
      trial: undefined,
    }));
  if (claims.length > 0) ledger.enter({ event: "claimed", claims }, silentBundle(""));
}

/** The differences whose cause a trial tests. One that an earlier trial tested stays with that. */
function testedBy({ name, cause, passed, helped }: Trial, options: TrialOptions): Claim[] {
  if (!passed) return [];
  const note = options.note ?? `Under the trial “${name}”, our value agrees with the printed one.`;
  return helped.claims
    .filter((claim) => claim.verdict === "differs" && claim.trial === undefined)
    .map((claim) => ({ ...claim, cause, evidence: "tested", note, trial: name }));
}

/** The scoreboard counts an inferred method whole: with what it breaks, as with what it resolves. */
function noteInferredVerdicts(ledger: Ledger, results: Iterable<Claim>): void {
  const claims = [...results].map(({ id, verdict }) => ({ ...ledger.get(id), inferred: verdict }));
  ledger.enter({ event: "marked", claims }, silentBundle(""));
}

/** Tries one change on every result given, and tests the cause of those that it resolves. */
export function runTrial(ledger: Ledger, results: readonly Result[], options: TrialOptions): Trial {
  checkTrialOptions(options);
  const { cause, name, on } = options;
  const testable = causes.filter((one) => one !== "unexplained");
  checkChoice("cause of a trial", cause, testable);
  checkName(name);
  checkDistinct(results);
  const changed = ledger.compare(results);
  const pairs = judgedPairs(
    name,
    changed.map((after) => ({ before: claimUnder(ledger, after.id, on), after })),
  );
  const counts = countChanges(pairs);
  // Mending what the trial below it broke is no evidence, so it must also beat our own claims.
  const fromClaims = pairs.map(({ after }) => ({ before: ledger.get(after.id), after }));
  const passed = resolvesEnough(counts) && resolvesEnough(countChanges(fromClaims));
  const outcome = { name, cause, ...counts, passed, adopted: false, on: on?.name };

  const trial = trialOf(ledger, outcome, pairs);
  const below = on ? (stackedResults.get(on) ?? []) : [];
  const own = pairs.map(({ after }) => [after.id, after] as const);
  const stacked = new Map([...below, ...own]);
  stackedResults.set(trial, stacked);
  if (cause === "unstated-method" && (!on || ofMethodAlone.has(on))) ofMethodAlone.add(trial);
  if (isRerun()) return trial;

  withdraw(ledger, name, pairs);
  ledger.enter({ event: "explained", claims: testedBy(trial, options) }, trialBundle(outcome));
  if (passed && ofMethodAlone.has(trial)) noteInferredVerdicts(ledger, stacked.values());
  return trial;
}

/**
 * Tries a step that our claims already take, from results computed without it. If these follow the
 * method as the paper states it, each claim keeps its verdict under them for the scoreboard.
 */
export function tryAdoptedStep(
  ledger: Ledger,
  results: readonly Result[],
  options: StepOptions,
  areAsStated: boolean,
): Trial {
  checkStepOptions(options);
  const { name, cause = "unstated-method" } = options;
  checkChoice("cause of an adopted step", cause, ["unstated-method", "misprint"]);
  checkName(name);
  checkDistinct(results);
  const pairs = judgedPairs(
    name,
    ledger.compare(results).map((before) => ({ before, after: ledger.get(before.id) })),
  );
  const counts = countChanges(pairs);
  const passed = resolvesEnough(counts) || sharpensEnough(counts);
  const outcome = { name, cause, ...counts, passed, adopted: true };
  const trial = trialOf(ledger, outcome, pairs);
  stackedResults.set(trial, new Map());
  if (isRerun()) return trial;

  const marked = pairs.map(({ before, after }) => ({ ...after, stated: before.verdict }));
  ledger.enter({ event: "marked", claims: areAsStated ? marked : [] }, trialBundle(outcome));
  return trial;
}
