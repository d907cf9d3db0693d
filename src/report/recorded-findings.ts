import path from "node:path";
import { z } from "zod";
import { InputError } from "../errors.js";
import { tryJson } from "../notebook/format/json.js";
import { readTextIfPresent, shownPath } from "../notebook/node/files.js";
import type { NotebookLocation } from "../notebook/node/location.js";
import type { ExecutedNotebook } from "../notebook/notebook-types.js";
import { bundlesOf } from "../notebook/outputs-html.js";
import { collectClaims, collectConclusions, collectTrials } from "../replication/collect.js";
import type { Drift } from "../replication/drift.js";
import { checkFormatVersion, FORMAT_VERSION } from "../replication/format-version.js";

export const FINDINGS_FILE = "findings.json";

const schema = z.object({
  conclusions: z.array(
    z.object({ statement: z.string(), verdict: z.enum(["yes", "partly", "no"]) }),
  ),
  trials: z.array(
    z.object({
      name: z.string(),
      on: z.string().optional(),
      cause: z.string(),
      adopted: z.boolean(),
      tried: z.number(),
      resolved: z.number(),
      broke: z.number(),
      madeExact: z.number(),
      madeInexact: z.number(),
      passed: z.boolean(),
    }),
  ),
  /** How many results are close only by the range of the paper's rounded inputs. */
  closeByRange: z.number(),
});

/** What the scoreboard says of a paper besides what `claims.csv` holds. */
export type Findings = z.infer<typeof schema>;

export function findingsOf({ cells }: Pick<ExecutedNotebook, "cells">): Findings {
  const bundles = cells.flatMap(bundlesOf);
  // The schema drops what is not recorded, such as a conclusion's numbers.
  return schema.parse({
    conclusions: collectConclusions(bundles),
    trials: collectTrials(bundles),
    closeByRange: collectClaims(bundles).filter(({ byRange }) => byRange).length,
  });
}

/** The text of a run's `findings.json`, or undefined if it has nothing to put there. */
export function findingsText(executed: Pick<ExecutedNotebook, "cells">): string | undefined {
  const findings = findingsOf(executed);
  if (findings.conclusions.length + findings.trials.length + findings.closeByRange === 0) {
    return undefined;
  }
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...findings }, null, 2)}\n`;
}

export function parseFindings(text: string, file: string): Findings {
  const json = z.looseObject({ formatVersion: z.unknown() }).safeParse(tryJson(text)).data;
  if (json) checkFormatVersion(json.formatVersion, { file });
  const findings = schema.safeParse(json).data;
  if (findings) return findings;
  const hint = "Restore the file, or write it anew with `modal-age build --record`.";
  throw new InputError("The record of conclusions and trials is damaged.", { file, hint });
}

/** Undefined if none are recorded, as in a project of the first release. */
export async function recordedFindings(at: NotebookLocation): Promise<Findings | undefined> {
  const file = path.join(at.recorded, FINDINGS_FILE);
  const text = await readTextIfPresent(file);
  return text === undefined ? undefined : parseFindings(text, shownPath(file));
}

function factsOf({ conclusions, trials, closeByRange }: Findings): Map<string, string> {
  const facts = new Map([["results close by range", String(closeByRange)]]);
  for (const { statement, verdict } of conclusions) facts.set(`conclusion "${statement}"`, verdict);
  for (const { name, tried, resolved, broke, passed } of trials) {
    const what = `trial "${name}"`;
    const outcome = `tried ${tried}, resolved ${resolved}, broke ${broke}, ${passed ? "passed" : "failed"}`;
    // One change may be tried on several tables, under one name.
    const earlier = facts.get(what);
    facts.set(what, earlier === undefined ? outcome : `${earlier}; ${outcome}`);
  }
  return facts;
}

/** The conclusions and trials that are no longer as recorded. */
export function findingsDrift(recorded: Findings | undefined, fresh: Findings): Drift[] {
  if (!recorded) return [];
  const before = factsOf(recorded);
  const after = factsOf(fresh);
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((what) => before.get(what) !== after.get(what))
    .map((what) => ({ what, old: before.get(what) ?? "absent", new: after.get(what) ?? "absent" }));
}
