import { onTestFinished } from "vitest";
import { setHost } from "../../../src/host.js";
import { published } from "../../../src/replication/published.js";

const KINDS = "kind,tolerance\nage,0.1\ncount,0\nrate,2%";

/** Sets a host for one test. It keeps what is shown, and a rerun starts when `rerun()` is called. */
export function useHost(files = {}) {
  const shown = [];
  const departures = [];
  setHost({
    display: (bundle) => shown.push(bundle),
    readText: async (name) => files[name],
    departures: () => departures,
  });
  onTestFinished(() => setHost(undefined));
  const texts = () => shown.map((bundle) => bundle["text/plain"]).filter(Boolean);
  return {
    shown,
    lastText: () => texts().at(-1),
    /** The last table, as the cells of each line of its text. */
    lastTable: () =>
      texts()
        .at(-1)
        .split("\n")
        .map((line) => line.trim().split(/ {2,}/)),
    rerun: () => departures.push("k is 2, not 1"),
  };
}

/** A paper with these printed values by id. A value is an age, or else `[printed, kind or "input"]`. */
export async function openPaper(values) {
  const lines = Object.entries(values).map(([id, value]) => {
    const [printed, kind = "age"] = [value].flat();
    return `${id},"${printed}",${kind === "input" ? "input," : `,${kind}`}`;
  });
  const host = useHost({
    "published.csv": ["id,printed,role,kind", ...lines].join("\n"),
    "kinds.csv": KINDS,
  });
  return { paper: await published(), ...host };
}

/** The error that a call throws, as its problem and its hint. */
export function faultOf(call) {
  try {
    call();
  } catch ({ problem, hint }) {
    return hint === undefined ? [problem] : [problem, hint];
  }
  return undefined;
}
