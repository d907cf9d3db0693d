// Follows the step of an analysis table from just before it runs, to learn all that it depends on.
import { sha256 } from "../hash.js";
import type { Fingerprint, Host, StepInspector } from "../host.js";
import { libraryStandIn } from "./stand-ins.js";
import type { Dependencies } from "./table-file.js";
import { listenToPapers, paperIdentity } from "./watched-paper.js";

export interface Step {
  run: unknown;
  inputs: unknown;
  decimals: Record<string, number>;
}

/** A step as it was when `analysisTable` was called. */
export interface InspectedStep {
  inspector: StepInspector;
  before: Fingerprint;
  /** A hash of the code and the files above it, for when its fingerprint is not enough. */
  allAbove: () => string;
  /** Starts to note what the step does. Call the result once the step has ended. */
  watch: () => () => Promise<Dependencies>;
}

export const STEP = "the step";
export const INPUTS = "the inputs";
export const ROUNDING = "the rounding";

const byName = <Value>(entries: Iterable<readonly [string, Value]>): Record<string, Value> =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

/** The SHA-256 of a text file beside the notebook, or null if there is none. */
export async function hashOfText(host: Host, path: string): Promise<string | null> {
  const text = await host.readText(path);
  return text === undefined ? null : sha256(text);
}

async function hashesOf(
  paths: readonly string[],
  hash: (path: string) => Promise<string | null>,
): Promise<Record<string, string | null>> {
  const entries = [...new Set(paths)].map(async (path) => [path, await hash(path)] as const);
  return byName(await Promise.all(entries));
}

function hashesByKind({ parts }: Fingerprint): Pick<Dependencies, "functions" | "values"> {
  const hashes = (holdsData: boolean) =>
    [...parts]
      .filter(([, part]) => part.holdsData === holdsData)
      .map(([name, { hash }]) => [name, hash] as const);
  return { functions: byName(hashes(false)), values: byName(hashes(true)) };
}

function changedBetween(before: Fingerprint, after: Fingerprint): string[] {
  const changed = [...before.parts].filter(([name, { hash }]) => {
    const now = after.parts.get(name);
    return now !== undefined && now.hash !== hash;
  });
  return changed.map(([name]) => name);
}

/** The variables that a fingerprint does not cover in full. */
export function unseenIn({ parts, skipped }: Fingerprint): string[] {
  const incomplete = [...parts].filter(([, part]) => !part.isComplete).map(([name]) => name);
  return [...incomplete, ...skipped];
}

export async function inspectStep(host: Host, step: Step): Promise<InspectedStep> {
  const inspector = await host.stepInspector();
  let reachesPaper = false;
  function standIn(value: object, owner?: object): unknown {
    reachesPaper ||= paperIdentity(value) !== undefined;
    return libraryStandIn(value, owner);
  }
  function takeFingerprint(): Fingerprint {
    const patches = inspector.patchedBuiltIns();
    const roots = {
      [STEP]: patches.length > 0 ? [step.run, patches] : step.run,
      [INPUTS]: step.inputs,
      [ROUNDING]: byName(Object.entries(step.decimals)),
    };
    return inspector.fingerprint(roots, standIn);
  }
  const before = takeFingerprint();
  const allAbove = inspector.hashOfAllAbove();

  function watch(): () => Promise<Dependencies> {
    const textsBefore = host.activity.textsRead.length;
    const stopListening = listenToPapers();
    return async () => {
      const { inputs, methods } = stopListening();
      const changes = changedBetween(before, takeFingerprint());
      for (const name of changes) {
        if (![STEP, INPUTS, ROUNDING].includes(name)) inspector.changedBySteps.add(name);
      }
      const asked = reachesPaper ? [...methods].map((method) => `paper.${method}`) : [];
      const unseen = [...unseenIn(before), ...asked];
      const isCovered = unseen.length + changes.length === 0;
      const { ownFiles } = host;
      const textsRead = host.activity.textsRead.slice(textsBefore);
      return {
        ...hashesByKind(before),
        printedInputs: byName(Object.entries(inputs)),
        textFiles: await hashesOf(textsRead, (path) => hashOfText(host, path)),
        ownFiles: ownFiles && !isCovered ? await hashesOf(ownFiles.read(), ownFiles.hash) : {},
        unseen: unseen.sort(),
        changes: changes.sort(),
        allAbove: isCovered ? undefined : allAbove(),
      };
    };
  }
  return { inspector, before, allAbove, watch };
}
