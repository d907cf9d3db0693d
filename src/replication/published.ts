import { InputError, suggest } from "../errors.js";
import { currentHost, type Host, type MimeBundle } from "../host.js";
import { plural } from "../text.js";
import {
  CLAIMS,
  countBundle,
  listBundle,
  remarkBundle,
  type ClaimsEvent,
} from "./claim-display.js";
import { causes, type Cause, type Claim, type Evidence, type Result } from "./claim.js";
import { parsePrinted } from "./printed.js";
import { parseKinds, parsePublished, type PublishedRow } from "./published-file.js";
import { judge } from "./verdict.js";

export interface PublishedOptions {
  /** The paper's printed values, from the notebook's folder. Default: `published.csv`. */
  file?: string;
  /** The kinds of quantity and their tolerances. Default: `kinds.csv`. */
  kinds?: string;
}

export interface ClaimOptions {
  /** `list` shows each claim; `count` only their verdicts, for use with `table()`. Default: `list`. */
  show?: "list" | "count";
}

export interface Explanation {
  cause: Cause;
  /** `tested` only if this cell shows the cause at work. */
  evidence: Evidence;
  /** The reason, in a sentence. */
  note: string;
}

/** A paper's printed values, and our claims against them. */
export interface Paper {
  /** A number that the paper gives as an input. Printed results cannot be read this way. */
  input(id: string): number;
  /** Sets results beside the printed values, shows the verdicts and enters them in the report. */
  claim(results: readonly Result[], options?: ClaimOptions): void;
  /** Judges results without entering them, to try another reading of the method or other data. */
  compare(results: readonly Result[]): Claim[];
  /** Gives a cause to those of these claims that differ, with this cell as its evidence. */
  explain(claims: readonly (string | Claim)[], explanation: Explanation): void;
  /** The claim with this id, as it stands. It can be a cell of `table()`. */
  get(id: string): Claim;
  /** All claims as they stand, or those whose ids start with a prefix such as `table-3/`. */
  claims(prefix?: string): Claim[];
}

async function read(host: Host, file: string): Promise<string> {
  const text = await host.readText(file);
  if (text !== undefined) return text;
  throw new InputError(`There is no file "${file}".`, {
    hint: "Its path starts from the notebook's folder.",
  });
}

function checkExplanation({ cause, evidence, note }: Explanation): void {
  const oneOf = (value: string, valid: readonly string[], what: string): void => {
    if (valid.includes(value)) return;
    throw new InputError(`"${value}" is not ${what}.`, { hint: suggest(value, valid) });
  };
  oneOf(cause, causes, "a cause");
  oneOf(evidence, ["tested", "conjectured"], "a kind of evidence");
  if (!note) throw new InputError("An explanation needs a note.");
}

/**
 * Opens the list of what a paper prints. Every result in it starts as `unchecked`, and gets its
 * verdict when a cell claims it.
 */
export async function published(options: PublishedOptions = {}): Promise<Paper> {
  const { file = "published.csv", kinds: kindsFile = "kinds.csv" } = options;
  const kinds = parseKinds(await read(currentHost(), kindsFile), kindsFile);
  const rows = parsePublished(await read(currentHost(), file), file, kinds);
  const withheld = (): boolean => currentHost().departures().length > 0;

  function rowOf(id: string, role: PublishedRow["role"]): PublishedRow {
    const row = rows.get(id);
    if (row?.role === role) return row;
    if (row) throw new InputError(`"${id}" is a printed ${row.role}, not a printed ${role}.`);
    if (role === "result" && withheld()) {
      // Other parameters give results that the paper never printed.
      const tolerance = { amount: 0, relative: false };
      return { id, where: "", label: id, printed: "", role, tolerance };
    }
    throw new InputError(`${file} has no row "${id}".`, { hint: suggest(id, rows.keys()) });
  }

  const compare = (results: readonly Result[]): Claim[] => {
    const noVerdicts = withheld();
    return results.map((result) => judge(result, rowOf(result.id, "result"), noVerdicts));
  };
  const unclaimed = (id: string): Result => ({ id, computed: null, note: "No cell computes it." });

  const standing = new Map<string, Claim>();
  const get = (id: string): Claim => standing.get(id) ?? compare([unclaimed(id)])[0];
  function enter(event: ClaimsEvent, bundle: MimeBundle): void {
    for (const claim of event.claims) standing.set(claim.id, claim);
    currentHost().display({ ...bundle, [CLAIMS]: event });
  }

  const results = [...rows.values()].filter(({ role }) => role === "result");
  enter(
    {
      event: "listed",
      claims: compare(results.map(({ id }) => unclaimed(id))),
      kinds: [...kinds.values()].filter((kind) => results.some((row) => row.tolerance === kind)),
    },
    remarkBundle(`${file} lists ${plural(results.length, "printed result")}.`),
  );

  return {
    get,
    compare,
    claims: (prefix = "") => [...standing.values()].filter(({ id }) => id.startsWith(prefix)),
    input(id) {
      const { printed } = rowOf(id, "input");
      const number = parsePrinted(printed);
      if (!number) throw new InputError(`The input "${id}" is "${printed}", not a number.`);
      return number.value;
    },
    claim(batch, { show = "list" } = {}) {
      const seen = new Set<string>();
      for (const { id } of batch) {
        if (seen.has(id)) throw new InputError(`The result "${id}" is claimed twice.`);
        seen.add(id);
      }
      const claims = compare(batch);
      enter({ event: "claimed", claims }, (show === "list" ? listBundle : countBundle)(claims));
    },
    explain(chosen, explanation) {
      checkExplanation(explanation);
      const { cause, evidence, note } = explanation;
      const ids = new Set(chosen.map((claim) => (typeof claim === "string" ? claim : claim.id)));
      const claims = [...ids]
        .map(get)
        .filter(({ verdict }) => verdict === "differs")
        .map((claim) => ({ ...claim, cause, evidence, note }));
      if (claims.length === 0) return;
      const count = plural(claims.length, "difference");
      const remark = `${count}: ${cause.replace("-", " ")} (${evidence}). ${note}`;
      enter({ event: "explained", claims }, remarkBundle(remark));
    },
  };
}
