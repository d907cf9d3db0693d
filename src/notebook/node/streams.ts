import { Console } from "node:console";
import { StringDecoder } from "node:string_decoder";
import type { Write } from "../console.js";

/** Sends all that this process prints to `write`, until the function that it returns is called. */
export function captureStreams(write: Write): () => void {
  const { stdout, stderr } = process;
  const original = { ...console };
  for (const name of ["stdout", "stderr"] as const) {
    // It holds back the half of a character that ends a chunk.
    const decoder = new StringDecoder();
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const text = typeof chunk === "string" ? chunk : decoder.write(Buffer.from(chunk));
      if (text !== "") write(name, text);
      const callback = rest.at(-1);
      if (typeof callback === "function") queueMicrotask(callback as () => void);
      return true;
    };
  }
  // Without colours, whatever terminal started us.
  Object.assign(console, new Console({ stdout, stderr, colorMode: false, ignoreErrors: false }));
  return () => {
    for (const stream of [stdout, stderr]) Reflect.deleteProperty(stream, "write");
    Object.assign(console, original);
  };
}
