import { messageOf } from "../errors.js";
import type { MimeBundle } from "../host.js";
import { CellError } from "./code/cell-error.js";
import type { Write } from "./console.js";
import type { Output } from "./notebook-types.js";

/** Gathers what the cells show, in order. */
export interface Collector {
  /** Starts a list, to which all is added until the next one starts. */
  start(): Output[];
  write: Write;
  show(kind: "display" | "result", bundle: MimeBundle): void;
  /** Completes the bundles shown so far. Fails at the line that showed a bad one. */
  flush(): Promise<void>;
}

export function createCollector(
  complete: (bundle: MimeBundle) => MimeBundle | Promise<MimeBundle>,
  explain: (thrown: unknown) => CellError,
): Collector {
  let outputs: Output[] = [];
  const pending: { output: { data: MimeBundle }; site: CellError }[] = [];
  return {
    start: () => (outputs = []),
    write(name, text) {
      const last = outputs.at(-1);
      if (last?.kind === "stream" && last.name === name) last.text += text;
      else outputs.push({ kind: "stream", name, text });
    },
    show(kind, bundle) {
      // A copy, since the cell may go on to change the data of a chart.
      const output = { kind, data: JSON.parse(JSON.stringify(bundle)) as MimeBundle };
      outputs.push(output);
      pending.push({ output, site: explain(new Error()) });
    },
    async flush() {
      for (const { output, site } of pending.splice(0)) {
        try {
          output.data = await complete(output.data);
        } catch (cause) {
          const problem = `The figure cannot be drawn: ${messageOf(cause)}`;
          throw new CellError(problem, site.frames, "Error", { cause });
        }
      }
    },
  };
}
