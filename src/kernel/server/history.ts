import type { Content } from "./wire.js";

export interface HistoryEntry {
  count: number;
  code: string;
  /** The text of its result. */
  result: string | null;
}

interface HistoryQuery {
  hist_access_type?: "tail" | "range" | "search";
  output?: boolean;
  n?: number | null;
  session?: number;
  start?: number;
  stop?: number | null;
  pattern?: string;
  unique?: boolean;
}

/** History lasts as long as the kernel, so there is one session. Zero means the current one. */
const sessionNumber = 1;

function globToRegExp(glob: string): RegExp {
  const escaped = glob.replace(/[.+^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`, "su");
}

function select(entries: readonly HistoryEntry[], query: HistoryQuery): readonly HistoryEntry[] {
  const { hist_access_type: access, session = 0, start = 0, stop, pattern = "*", n } = query;
  if (access === "range") {
    if (session !== 0 && session !== sessionNumber) return [];
    return entries.filter(({ count }) => count >= start && count < (stop ?? Infinity));
  }
  const glob = globToRegExp(access === "search" ? pattern : "*");
  const latest = new Map(entries.map((entry) => [entry.code, entry]));
  const found = entries.filter(
    (entry) => glob.test(entry.code) && (!query.unique || latest.get(entry.code) === entry),
  );
  return found.slice(Math.max(0, found.length - (n ?? Infinity)));
}

/** The reply to a `history_request`, with which a console recalls earlier input. */
export function historyReply(entries: readonly HistoryEntry[], query: HistoryQuery): Content {
  const history = select(entries, query).map(({ count, code, result }) => [
    sessionNumber,
    count,
    query.output ? [code, result] : code,
  ]);
  return { status: "ok", history };
}
