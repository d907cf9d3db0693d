import { messageOf } from "../errors.js";
import type { MimeBundle } from "../host.js";
import { CellError } from "./code/cell-error.js";
import type { Write } from "./console.js";
import type { DisplayMessages } from "./jupyter-global.js";
import type { Output } from "./notebook-types.js";

/** Gathers what the cells show, in order. An output that changes is replaced by a new object. */
export interface Collector extends DisplayMessages {
  /** Starts a list, to which all is added until the next one starts. */
  start(): Output[];
  write: Write;
  show(kind: "display" | "result", bundle: MimeBundle): void;
  /** Completes the bundles shown so far. Fails at the line that showed a bad one. */
  flush(): Promise<void>;
}

type RichOutput = Extract<Output, { data: MimeBundle }>;

export function createCollector(
  complete: (bundle: MimeBundle) => MimeBundle | Promise<MimeBundle>,
  explain: (thrown: unknown) => CellError,
): Collector {
  let outputs: Output[] = [];
  let isClearPending = false;
  const incomplete: { output: RichOutput; site: CellError }[] = [];
  const named: { id: string; list: Output[]; output: Output }[] = [];

  function toOutput(kind: RichOutput["kind"], bundle: MimeBundle): RichOutput {
    // A copy, since the cell may go on to change the data of a chart.
    const output = { kind, data: JSON.parse(JSON.stringify(bundle)) as MimeBundle };
    incomplete.push({ output, site: explain(new Error()) });
    return output;
  }

  function add(output: Output): void {
    if (isClearPending) outputs.length = 0;
    isClearPending = false;
    const last = outputs.at(-1);
    if (output.kind === "stream" && last?.kind === "stream" && last.name === output.name) {
      outputs[outputs.length - 1] = { ...last, text: last.text + output.text };
    } else {
      outputs.push(output);
    }
  }

  return {
    start() {
      outputs = [];
      isClearPending = false;
      return outputs;
    },
    write: (name, text) => add({ kind: "stream", name, text }),
    show: (kind, bundle) => add(toOutput(kind, bundle)),
    display(bundle, id) {
      const output = toOutput("display", bundle);
      add(output);
      if (id !== undefined) named.push({ id, list: outputs, output });
    },
    update(bundle, id) {
      for (const place of named.filter((one) => one.id === id)) {
        const position = place.list.indexOf(place.output);
        place.output = toOutput("display", bundle);
        if (position >= 0) place.list[position] = place.output;
      }
    },
    clear(wait) {
      isClearPending = wait;
      if (!wait) outputs.length = 0;
    },
    async flush() {
      for (const { output, site } of incomplete.splice(0)) {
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
