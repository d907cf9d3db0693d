import type { StepInspector } from "../../host.js";
import type { Source } from "../code/cell-error.js";
import { canonicalSource } from "./canonical-source.js";
import { isTracing } from "./closures.js";
import { fingerprint, shortHash } from "./fingerprint.js";
import { toUnit } from "./unit.js";
import { patchedBuiltIns } from "./variables.js";

export interface InspectorContext {
  /** The code cells that have run, oldest first, with the one that is running. */
  sources: readonly Source[];
  /** The text files that were read from the notebook's folder, by path. */
  texts: ReadonlyMap<string, string | undefined>;
  /** The variables that steps have changed. It is shared by all the steps of a notebook. */
  changedBySteps: Set<string>;
  lookUp: (name: string) => { value: unknown } | undefined;
}

/** The cells down to the running one, and the files that they read. A second run changes nothing. */
function hashOfAllAbove({ sources, texts }: Pick<InspectorContext, "sources" | "texts">): string {
  const running = sources.findIndex(({ source }) => source === sources.at(-1)?.source);
  const statements = sources
    .slice(0, running + 1)
    .flatMap((source) => toUnit(source, "")?.program.body ?? [])
    .map(canonicalSource);
  const files = [...texts].sort(([a], [b]) => (a < b ? -1 : 1));
  return shortHash(JSON.stringify([statements, files]));
}

export function createStepInspector(context: InspectorContext): StepInspector {
  const { changedBySteps, lookUp } = context;
  return {
    seesClosures: isTracing(),
    changedBySteps,
    lookUp,
    hashOfAllAbove() {
      const soFar = { sources: [...context.sources], texts: new Map(context.texts) };
      return () => hashOfAllAbove(soFar);
    },
    patchedBuiltIns,
    fingerprint: (roots, standIn) => fingerprint(roots, { standIn, skipped: changedBySteps }),
  };
}
