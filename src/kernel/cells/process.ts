import { Console } from "node:console";
import { StringDecoder } from "node:string_decoder";
import type { CellOutput } from "../threads.js";

interface ProcessHandlers {
  emit: (output: CellOutput) => void;
  /** Hears what no cell can catch: a throw in a timer, or a promise left rejected. */
  onError: (thrown: unknown) => void;
  onInterrupt: () => void;
}

function captureStream(name: "stdout" | "stderr", emit: ProcessHandlers["emit"]): void {
  // It holds back the half of a character that ends a chunk.
  const decoder = new StringDecoder();
  process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const text = typeof chunk === "string" ? chunk : decoder.write(Buffer.from(chunk));
    if (text !== "") emit({ type: "stream", content: { name, text } });
    const callback = rest.at(-1);
    if (typeof callback === "function") queueMicrotask(callback as () => void);
    return true;
  };
}

/** Turns what would print in Jupyter's terminal, or end the process, into events of the kernel. */
export function captureProcess({ emit, onError, onInterrupt }: ProcessHandlers): void {
  captureStream("stdout", emit);
  captureStream("stderr", emit);
  // Without colours, whether or not Jupyter was started from a terminal.
  const { stdout, stderr } = process;
  Object.assign(console, new Console({ stdout, stderr, colorMode: false, ignoreErrors: false }), {
    clear: () => emit({ type: "clear_output", content: { wait: false } }),
  });
  process.exit = () => {
    throw new Error("process.exit() would end the kernel. To start afresh, restart the kernel.");
  };
  process.on("uncaughtException", onError);
  process.on("unhandledRejection", onError);
  process.on("SIGINT", onInterrupt);
}
