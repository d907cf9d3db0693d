import { InputError, suggest } from "../errors.js";
import { optionChecker } from "../options.js";
import { plural } from "../text.js";
import { countBundle, listBundle, silentBundle } from "./claim-display.js";
import { resultList, type Claim, type Results } from "./claim.js";
import { testContradiction, type Contradiction, type ImpliesOptions } from "./contradiction.js";
import { groundedErratum, type Erratum, type Grounds } from "./findings.js";
import { checkDistinct, isRerun, Ledger } from "./ledger.js";
import { readText } from "./local-text.js";
import { paperTable, type PaperTable } from "./paper-table.js";
import { parseKinds, parsePublished } from "./published-file.js";
import { explain, select, type Explanation, type Selection } from "./selection.js";
import type { Quantities } from "./table-shape.js";
import {
  runTrial,
  tryAdoptedStep,
  type StepOptions,
  type Trial,
  type TrialOptions,
} from "./trial.js";
import { watchPaper } from "./watched-paper.js";

/** Options of `published`. */
export interface PublishedOptions {
  /** The paper's printed values, from the notebook's folder. Default: `published.csv`. */
  file?: string;
  /** The kinds of quantity and their tolerances. Default: `kinds.csv`. */
  kinds?: string;
}

/** Options of `paper.claim`. */
export interface ClaimOptions {
  /** `list` shows each claim; `count` only their verdicts, for use with `table()`. Default: `list`. */
  show?: "list" | "count";
}

/** One printed result. */
export interface PaperResult {
  /** Tests a misprint. `derive` computes this result from other printed values, read by their ids. */
  implies(
    derive: (printed: (id: string) => number) => number,
    options?: ImpliesOptions,
  ): Contradiction;
}

/** A paper's printed values, and our claims against them. */
export interface Paper {
  /** Whether this run has other parameters or code than the published one, and so no verdicts. */
  isRerun(): boolean;
  /** A number that the paper gives as an input. Printed results cannot be read this way. */
  input(id: string): number;
  /**
   * One of the paper's tables. The pattern gives its ids from the fields of a row, as in
   * `table-3/{code}/{year}` or `table-1/b={b:.3f}`. The name of each quantity follows after a
   * slash, or stands where the pattern has `{quantity}`.
   */
  table(pattern: string, quantities: Quantities): PaperTable;
  /** Sets results beside the printed values, shows the verdicts and enters them in the report. */
  claim(results: Results, options?: ClaimOptions): void;
  /**
   * Tries one change of data or of method, on every result that it can reach. If it resolves more
   * than twice as many as it breaks, the cause of those that it resolves is tested.
   */
  trial(results: Results, options: TrialOptions): Trial;
  /** Gives results under the method as the paper states it, where we claim under another. */
  stated(results: Results, options: StepOptions): Trial;
  /** Tries one step of the method that we claim under, from results computed without it. */
  without(results: Results, options: StepOptions): Trial;
  /** The printed result with this id. */
  at(id: string): PaperResult;
  /** Shows and lists an erratum. It is tested if its grounds passed, and otherwise conjectured. */
  erratum(grounds: Grounds, entry: Pick<Erratum, "where" | "text">): void;
  /** All claims, or those whose ids start with any of these prefixes. */
  select(...prefixes: string[]): Selection;
  /** Those of them that differ, and have not yet been given a cause. */
  open(...prefixes: string[]): Selection;
  /** Judges results without entering them. */
  compare(results: Results): Claim[];
  /** States a cause for those of these claims that differ. Only a trial can test one. */
  explain(claims: readonly (string | Claim)[], explanation: Explanation): void;
  /** The claim with this id, as it stands. It can be a cell of `table()`. */
  get(id: string): Claim;
  /** All claims as they stand, or those whose ids start with a prefix such as `table-3/`. */
  claims(prefix?: string): Claim[];
}

const checkOptions = optionChecker<PublishedOptions>("published", { file: true, kinds: true });
const checkClaimOptions = optionChecker<ClaimOptions>("claim", { show: true });

function selectByPrefix(ledger: Ledger, prefixes: readonly string[]): Selection {
  const ids = ledger.claims().map(({ id }) => id);
  const unknown = prefixes.find((prefix) => !ids.some((id) => id.startsWith(prefix)));
  if (unknown !== undefined && !isRerun()) {
    const hint = suggest(unknown, ids);
    throw new InputError(`No result in ${ledger.file} starts with "${unknown}".`, { hint });
  }
  const isPicked = (id: string): boolean => prefixes.some((prefix) => id.startsWith(prefix));
  return select(ledger, prefixes.length === 0 ? ids : ids.filter(isPicked));
}

function paperOf(ledger: Ledger): Paper {
  return {
    isRerun,
    input: (id) => ledger.input(id),
    table: (pattern, quantities) => paperTable(ledger, pattern, quantities),
    claim(given, options = {}) {
      checkClaimOptions(options);
      const { show = "list" } = options;
      const results = resultList(given);
      checkDistinct(results);
      const claims = ledger.compare(results);
      const bundle = show === "list" ? listBundle(claims) : countBundle(claims);
      ledger.enter({ event: "claimed", claims }, bundle);
    },
    trial: (results, options) => runTrial(ledger, resultList(results), options),
    stated: (results, options) => tryAdoptedStep(ledger, resultList(results), options, true),
    without: (results, options) => tryAdoptedStep(ledger, resultList(results), options, false),
    at: (id) => ({
      implies(derive, options) {
        const printed = (source: string): number => ledger.printed(source);
        return testContradiction(ledger, id, () => derive(printed), options);
      },
    }),
    erratum: groundedErratum,
    select: (...prefixes) => selectByPrefix(ledger, prefixes),
    open: (...prefixes) => selectByPrefix(ledger, prefixes).open(),
    compare: (results) => ledger.compare(resultList(results)),
    explain(chosen, explanation) {
      const ids = chosen.map((claim) => (typeof claim === "string" ? claim : claim.id));
      explain(ledger, ids, explanation);
    },
    get: (id) => ledger.get(id),
    claims: (prefix = "") => ledger.claims().filter(({ id }) => id.startsWith(prefix)),
  };
}

/**
 * Opens the list of what a paper prints. Every result in it starts as `unchecked`, and gets its
 * verdict when a cell claims it.
 */
export async function published(options: PublishedOptions = {}): Promise<Paper> {
  checkOptions(options);
  const { file = "published.csv", kinds: kindsFile = "kinds.csv" } = options;
  const kinds = parseKinds(await readText(kindsFile), kindsFile);
  const rows = parsePublished(await readText(file), file, kinds);
  const ledger = new Ledger(file, rows);
  const results = [...rows.values()].filter(({ role }) => role === "result");
  ledger.enter(
    {
      event: "listed",
      claims: results.map(({ id }) => ledger.get(id)),
      kinds: [...kinds.values()].filter((kind) => results.some((row) => row.tolerance === kind)),
    },
    silentBundle(`${file} lists ${plural(results.length, "printed result")}.`),
  );
  return watchPaper(paperOf(ledger), file);
}
