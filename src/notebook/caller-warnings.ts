import { describeWarning, listenForWarnings, type Warning } from "../warnings.js";
import type { Session } from "./session.js";

export interface CallerWarnings {
  /** Lets the warnings heard so far be heard again, as when a cell runs again. */
  forget(): void;
  stop(): void;
}

/** Hears each warning once, however often a loop gives it, placed at the line of the calling cell. */
export function listenAtCaller(session: Session, hear: (warning: Warning) => void): CallerWarnings {
  const heard = new Set<string>();
  const stop = listenForWarnings((given) => {
    const caller = session.explain(new Error(given.problem)).frames.at(0);
    const place = { file: caller?.within.file, line: caller?.line };
    const warning = given.file === undefined ? { ...given, ...place } : given;
    const text = describeWarning(warning);
    if (!heard.has(text)) hear(warning);
    heard.add(text);
  });
  return { forget: () => heard.clear(), stop };
}
