import type { Cell } from "../../notebook/notebook-types.js";

/** A reader's edits, kept in the browser. */
export interface Edits {
  /** The cells as they now stand. */
  cells(): Cell[];
  set(index: number, source: string): void;
  /** Whether they depart from the published analysis. An answer to an exercise does not. */
  depart(): boolean;
  any(): boolean;
}

interface Stored {
  formatVersion: 1;
  /** Each edit under its cell's published text, so that it finds its cell in a later build. */
  edits: Record<string, string>;
}

export function openEdits(published: readonly Cell[]): Edits {
  const key = `modal-age:edits:${location.pathname.replace(/index\.html$/, "")}`;
  const names = published.map(({ source }, index) => {
    const twins = published.slice(0, index).filter((cell) => cell.source === source).length;
    return `${twins}:${source}`;
  });
  let saved = new Map<string, string>();
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<Stored>;
    saved = new Map(Object.entries(stored.edits ?? {}));
  } catch {
    // Where storage is barred or damaged, edits last until the page closes.
  }
  const changed = (): Cell[] => published.filter((_, index) => saved.has(names[index]));
  return {
    cells: () =>
      published.map((cell, index) => ({ ...cell, source: saved.get(names[index]) ?? cell.source })),
    depart: () => changed().some(({ tags }) => !tags.includes("exercise")),
    any: () => changed().length > 0,
    set(index, source) {
      if (source === published[index].source) saved.delete(names[index]);
      else saved.set(names[index], source);
      try {
        const stored: Stored = { formatVersion: 1, edits: Object.fromEntries(saved) };
        localStorage.setItem(key, JSON.stringify(stored));
      } catch {
        // As above.
      }
    },
  };
}
