import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { MimeBundle } from "../../host.js";
import type { Completeness } from "./completeness.js";
import type { Completions } from "./service.js";

/** What an editor asks about code that has not run. Offsets count UTF-16 units. */
export interface Language {
  /** Notes a cell that has run, whose declarations later cells can use. */
  remember(code: string): void;
  complete(code: string, offset: number): Promise<Completions>;
  inspect(code: string, offset: number): Promise<MimeBundle | undefined>;
  completeness(code: string): Promise<Completeness>;
}

export interface Question {
  kind: "complete" | "inspect" | "completeness";
  code: string;
  offset: number;
  /** The cells that have run since the last question. */
  ran: readonly string[];
}

/** TypeScript outweighs the rest of the kernel, so it loads at the first question, on a thread. */
export function startLanguage(): Language {
  const cells: string[] = [];
  let thread: Worker | undefined;
  let told = 0;

  async function ask<Answer>(kind: Question["kind"], code: string, offset = 0): Promise<Answer> {
    thread ??= new Worker(new URL("language-thread.js", import.meta.url));
    thread.postMessage({ kind, code, offset, ran: cells.slice(told) } satisfies Question);
    told = cells.length;
    try {
      const [answer] = (await once(thread, "message")) as [Answer];
      return answer;
    } catch (error) {
      // The thread has died. The next question starts another.
      thread = undefined;
      told = 0;
      throw error;
    }
  }

  return {
    remember: (code) => void cells.push(code),
    complete: (code, offset) => ask("complete", code, offset),
    inspect: (code, offset) => ask("inspect", code, offset),
    completeness: (code) => ask("completeness", code),
  };
}
