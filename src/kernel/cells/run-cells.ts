import type { MessagePort } from "node:worker_threads";
import { skipBundle } from "../../display/skip-cell.js";
import { hintBundle } from "../../notebook/advice/r-slips.js";
import { listenAtCaller } from "../../notebook/caller-warnings.js";
import { createJupyterGlobal } from "../../notebook/jupyter-global.js";
import { describeWarning } from "../../warnings.js";
import { isSkip, type Source } from "../../notebook/code/cell-error.js";
import { setHost, type MimeBundle } from "../../host.js";
import { createNodeLoader, nodeModules } from "../../notebook/node/node-modules.js";
import { createSession } from "../../notebook/session.js";
import { createLiveHost } from "../host/live-host.js";
import { createOutbox } from "../outbox.js";
import type { CellOutput, CellRequest, FromCells, Outcome, ToCells } from "../threads.js";
import { interruption, toFailure } from "./error-reply.js";
import { displayMessages } from "./display-messages.js";
import { recogniseExercises } from "./exercise-cells.js";
import { captureProcess } from "./process.js";
import { resultBundle } from "./result.js";

/** Runs the cells that the server sends, on this thread, and sends back what they show. */
export async function runCells(server: MessagePort): Promise<void> {
  const post = (message: FromCells): void => server.postMessage(message);
  const outbox = createOutbox();
  const executed: Source[] = [];
  let running: Source | undefined;

  function emit(output: CellOutput): void {
    if (output.type === "stream" || output.type === "clear_output") {
      outbox.add(() => post({ kind: "output", output }));
      return;
    }
    outbox.addBundle(output.content.data, (data) =>
      post({ kind: "output", output: { ...output, content: { ...output.content, data } } }),
    );
  }

  /** Ends a cell, unless an interrupt or a stray error has ended it already. */
  function finish(cell: Source, { result, failure }: Outcome): void {
    const done = (shown?: MimeBundle): void => {
      if (running !== cell) return;
      running = undefined;
      post({ kind: "done", outcome: { result: shown, failure } });
    };
    if (result) outbox.addBundle(result, done);
    else outbox.add(done);
  }

  function reportStray(thrown: unknown): void {
    const failure = toFailure(session.explain(thrown));
    if (running) finish(running, { failure });
    else process.stderr.write(`${failure.traceback.join("\n")}\n`);
  }

  async function run({ code, name, tags }: CellRequest): Promise<void> {
    const cell = { source: code, file: name, line: 1 };
    const isExercise = tags ? tags.includes("exercise") : looksLikeExercise(code);
    const onHint = (hint: string): void => jupyter.display(hintBundle(hint));
    running = cell;
    executed.push(cell);
    warnings.forget();
    let outcome: Outcome;
    try {
      outcome = {
        result: resultBundle(await session.run(cell, isExercise ? { onHint } : undefined)),
      };
    } catch (error) {
      outcome = isSkip(error)
        ? { result: skipBundle(error.problem) }
        : { failure: toFailure(session.explain(error)) };
    }
    // A promise that the cell left rejected comes to light only after a turn of the event loop.
    setImmediate(() => finish(cell, outcome));
  }

  function interrupt(): void {
    if (!running) return;
    session.interrupt();
    outbox.flush();
    finish(running, { failure: interruption });
  }

  const jupyter = createJupyterGlobal(displayMessages(emit));
  captureProcess({ emit, onError: reportStray, onInterrupt: () => post({ kind: "signal" }) });

  const folder = process.cwd();
  const looksLikeExercise = recogniseExercises(folder);
  const session = createSession({
    importModule: createNodeLoader(folder),
    importMeta: nodeModules(folder).importMeta?.(""),
    globals: { Jupyter: jupyter },
  });
  const warnings = listenAtCaller(session, (warning) => {
    process.stderr.write(`warning: ${describeWarning(warning)}\n`);
  });
  const reader = { source: "(variable) => eval(variable)", file: "modal-age", line: 1 };
  const readVariable = (await session.run(reader)) as (name: string) => unknown;
  setHost(
    createLiveHost({ folder, display: jupyter.display, cells: () => executed, readVariable }),
  );

  server.on("message", (message: ToCells) => {
    if (message.kind === "interrupt") interrupt();
    else void run(message);
  });
  post({ kind: "ready" });
}
