// Why a table that was computed earlier cannot stand in for a step.
import type { Host } from "../host.js";
import { warn } from "../warnings.js";
import { libraryStandIn } from "./stand-ins.js";
import { hashOfText, INPUTS, ROUNDING, STEP, type InspectedStep } from "./step-watch.js";
import type { Dependencies } from "./table-file.js";
import { presentInput } from "./watched-paper.js";

export const CODE_CHANGED = "its code has changed since it was recorded";

export function listOf(names: readonly string[]): string {
  const shown = names.map((name) =>
    name === STEP ? "a variable of the function around it" : name,
  );
  return new Intl.ListFormat("en-GB").format(shown);
}

/** Where closures are hidden, only plain data at the top level of the cells can be compared. */
function visibleHash({ inspector, before }: InspectedStep, name: string): string | undefined {
  const found = /^[\p{ID_Continue}$]+$/u.test(name) ? inspector.lookUp(name) : undefined;
  const { parts } = found ? inspector.fingerprint({ [name]: found.value }, libraryStandIn) : before;
  const part = parts.get(name);
  return part?.isComplete ? part.hash : undefined;
}

function changedValue(recorded: Dependencies, step: InspectedStep): string | undefined {
  const { seesClosures } = step.inspector;
  const presentHash = (name: string): string | undefined =>
    seesClosures ? step.before.parts.get(name)?.hash : visibleHash(step, name);
  const differs = ([name, hash]: [string, string]): boolean => {
    const present = presentHash(name);
    return present !== hash && (seesClosures || present !== undefined);
  };
  // A variable that is no longer reached is a symptom, and the cause is among the others.
  const changed = Object.entries(recorded.values).filter(differs);
  const name = changed.find(([one]) => presentHash(one) !== undefined)?.[0];
  if (name === INPUTS) return "its inputs are in another order than when it was recorded";
  if (name === ROUNDING) return "its decimals have changed since it was recorded";
  if (name !== undefined) return `${listOf([name])} has changed since it was recorded`;
  const hasOtherCode = seesClosures && Object.entries(recorded.functions).some(differs);
  return hasOtherCode || changed.length > 0 ? CODE_CHANGED : undefined;
}

function changedPrintedInput({ printedInputs, textFiles }: Dependencies): string | undefined {
  // A paper that the step opens for itself is covered by the hash of its file.
  const papers = Object.entries(printedInputs).filter(([file]) => !Object.hasOwn(textFiles, file));
  for (const [file, inputs] of papers) {
    for (const [id, recorded] of Object.entries(inputs)) {
      const present = presentInput(file, id);
      if (present === recorded) continue;
      return `the input "${id}" of ${file} is ${present ?? "absent"}, not ${recorded}`;
    }
  }
  return undefined;
}

async function changedFile(
  hashes: Record<string, string | null>,
  presentHash: (path: string) => Promise<string | null>,
): Promise<string | undefined> {
  for (const [path, hash] of Object.entries(hashes)) {
    if ((await presentHash(path)) !== hash) return `${path} has changed since it was recorded`;
  }
  return undefined;
}

function changedAbove(recorded: Dependencies, step: InspectedStep): string | undefined {
  if (recorded.allAbove === undefined || recorded.allAbove === step.allAbove()) return undefined;
  const uncovered = listOf([...recorded.unseen, ...recorded.changes]);
  return `the code or the files above it have changed, and its record cannot vouch for ${uncovered}`;
}

/** The first thing that is no longer as it was when a table was computed, in words. */
export async function changedDependency(
  recorded: Dependencies,
  step: InspectedStep,
  host: Host,
): Promise<string | undefined> {
  return (
    changedValue(recorded, step) ??
    changedPrintedInput(recorded) ??
    changedAbove(recorded, step) ??
    (await changedFile(recorded.textFiles, (path) => hashOfText(host, path))) ??
    (host.ownFiles && (await changedFile(recorded.ownFiles, host.ownFiles.hash)))
  );
}

const warnedHosts = new WeakSet<Host>();

/** Says, once in a session, that a table was loaded although some of its values were out of sight. */
export function warnOfHiddenValues(recorded: Dependencies, step: InspectedStep, host: Host): void {
  if (step.inspector.seesClosures || warnedHosts.has(host)) return;
  const hidden = Object.keys(recorded.values).filter((name) => !visibleHash(step, name));
  if (hidden.length === 0) return;
  warnedHosts.add(host);
  warn(`A recorded table was loaded without comparing ${listOf(hidden)} with its record.`, {
    hint:
      "tslab and plain scripts hide the values inside helpers and closures. " +
      "`modal-age build` and the modal-age kernel compare them too.",
  });
}
