import { setTimeout as sleep } from "node:timers/promises";
import type { MessagePort } from "node:worker_threads";
import type { CellOutput, CellRequest, FromCells, Outcome, ToCells } from "../threads.js";

/** The main thread, as the server sees it. */
export interface CellThread {
  run(cell: CellRequest): Promise<Outcome>;
  /** Stops the running cell, if there is one. The session keeps its variables. */
  interrupt(): Promise<void>;
}

/** Milliseconds in which a cell that merely awaits something will have heard an interrupt. */
const patience = 100;

/** Unwinds whatever JavaScript the main thread is running, or else the next that it runs. */
async function unwindMainThread(): Promise<void> {
  const { Session } = await import("node:inspector");
  const inspector = new Session();
  inspector.connectToMainThread();
  await new Promise((resolve) => inspector.post("Runtime.terminateExecution", resolve));
  inspector.disconnect();
}

export function connectCellThread(
  port: MessagePort,
  onOutput: (output: CellOutput) => void,
): CellThread {
  let running: Promise<Outcome> | undefined;
  let finish: (outcome: Outcome) => void;
  let stopping: Promise<void> | undefined;
  let markReady: () => void;
  const ready = new Promise<void>((resolve) => {
    markReady = resolve;
  });
  const post = (message: ToCells): void => port.postMessage(message);

  async function stop(cell: Promise<Outcome>): Promise<void> {
    await ready;
    // Asked again and again, since the unwinding may hit the very code that hears the request.
    const asking = setInterval(() => post({ kind: "interrupt" }), patience);
    post({ kind: "interrupt" });
    try {
      while (!(await Promise.race([cell, sleep(patience)]))) await unwindMainThread();
    } finally {
      clearInterval(asking);
    }
  }

  async function interrupt(): Promise<void> {
    if (!running) return;
    stopping ??= stop(running).finally(() => {
      stopping = undefined;
    });
    await stopping;
  }

  port.on("message", (message: FromCells) => {
    if (message.kind === "output") onOutput(message.output);
    else if (message.kind === "done") finish(message.outcome);
    else if (message.kind === "ready") markReady();
    else void interrupt();
  });

  return {
    interrupt,
    async run(cell) {
      running = new Promise((resolve) => {
        finish = resolve;
      });
      post({ kind: "run", ...cell });
      const outcome = await running;
      running = undefined;
      // An unwinding that is still on its way must not hit the next cell.
      await stopping;
      return outcome;
    },
  };
}
