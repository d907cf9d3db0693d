import type { Reply, Requests } from "./worker-messages.js";

declare const runtimeSource: string;

/** What a request fails with when its worker is stopped. */
export class Stopped extends Error {}

export interface NotebookWorker {
  /** One request at a time. */
  ask<Kind extends keyof Requests>(
    kind: Kind,
    ask: Requests[Kind]["ask"],
  ): Promise<Requests[Kind]["answer"]>;
  stop(): void;
}

let address: string | undefined;

export function startWorker(): NotebookWorker {
  address ??= URL.createObjectURL(new Blob([runtimeSource], { type: "text/javascript" }));
  const worker = new Worker(address);
  let abandon: ((error: Error) => void) | undefined;
  worker.onerror = ({ message }) => abandon?.(new Error(message));
  return {
    ask: (kind, ask) =>
      new Promise((resolve, reject) => {
        abandon = reject;
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ("error" in data) reject(new Error(data.error));
          else resolve(data.answer as never);
        };
        worker.postMessage({ kind, ask });
      }),
    stop() {
      worker.terminate();
      abandon?.(new Stopped());
    },
  };
}
