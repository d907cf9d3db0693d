import { captureStreams } from "../../notebook/node/streams.js";
import type { CellOutput } from "../threads.js";

interface ProcessHandlers {
  emit: (output: CellOutput) => void;
  /** Hears what no cell can catch: a throw in a timer, or a promise left rejected. */
  onError: (thrown: unknown) => void;
  onInterrupt: () => void;
}

/** Turns what would print in Jupyter's terminal, or end the process, into events of the kernel. */
export function captureProcess({ emit, onError, onInterrupt }: ProcessHandlers): void {
  captureStreams((name, text) => emit({ type: "stream", content: { name, text } }));
  console.clear = () => emit({ type: "clear_output", content: { wait: false } });
  process.exit = () => {
    throw new Error("process.exit() would end the kernel. To start afresh, restart the kernel.");
  };
  process.on("uncaughtException", onError);
  process.on("unhandledRejection", onError);
  process.on("SIGINT", onInterrupt);
}
