import { tryJson } from "../../notebook/format/json.js";
import type { Cell } from "../../notebook/notebook-types.js";
import { isObject, objectOr } from "../../objects.js";

/** A reader's edits, kept in the browser. */
export interface Edits {
  /** The cells as they now stand. */
  cells(): Cell[];
  set(index: number, source: string): void;
  /** Whether a later version stored edits here. They are left alone, and new ones are not kept. */
  areOfLaterVersion(): boolean;
}

/** Where one page's edits are kept. Either function may throw, as where storage is barred. */
export interface EditStore {
  read(): string | null;
  write(text: string): void;
}

const FORMAT_VERSION = 1;

interface Stored {
  formatVersion: typeof FORMAT_VERSION;
  /** Each edit under its cell's published text, so that it finds its cell in a later build. */
  edits: Record<string, string>;
}

export function localStore(pagePath: string): EditStore {
  const key = `modal-age:edits:${pagePath.replace(/index\.html$/, "")}`;
  return {
    read: () => localStorage.getItem(key),
    write: (text) => localStorage.setItem(key, text),
  };
}

/** The stored edits, or undefined if they are in a format that this version does not know. */
function readEdits(store: EditStore): Map<string, string> | undefined {
  let stored: unknown;
  try {
    stored = tryJson(store.read() ?? "");
  } catch {
    return new Map();
  }
  if (!isObject(stored)) return new Map();
  if ((stored.formatVersion ?? FORMAT_VERSION) !== FORMAT_VERSION) return undefined;
  const entries = Object.entries(objectOr(stored.edits));
  return new Map(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}

function writeEdits(store: EditStore, edits: Map<string, string>): void {
  const stored: Stored = { formatVersion: FORMAT_VERSION, edits: Object.fromEntries(edits) };
  try {
    store.write(JSON.stringify(stored));
  } catch {
    // Where storage is barred or full, edits last until the page closes.
  }
}

export function openEdits(published: readonly Cell[], store: EditStore): Edits {
  const names = published.map(({ source }, index) => {
    const twins = published.slice(0, index).filter((cell) => cell.source === source).length;
    return `${twins}:${source}`;
  });
  const saved = readEdits(store);
  const sources = published.map(({ source }, index) => saved?.get(names[index]) ?? source);
  return {
    cells: () => published.map((cell, index) => ({ ...cell, source: sources[index] })),
    areOfLaterVersion: () => readEdits(store) === undefined,
    set(index, source) {
      sources[index] = source;
      // Read again, since another tab may have written in the meantime.
      const edits = readEdits(store);
      if (!edits) return;
      if (source === published[index].source) edits.delete(names[index]);
      else edits.set(names[index], source);
      writeEdits(store, edits);
    },
  };
}
