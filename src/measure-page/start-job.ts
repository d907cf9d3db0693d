import type { Job, Message } from "./page-messages.js";

/** A page on `file://` cannot start a worker from a file, so the worker's code arrives as text. */
declare const measuringWorkerSource: string;

let address: string | undefined;

/** Measures in a worker of its own, and gives a way to stop it. Nothing is heard after that. */
export function startJob(job: Job, hear: (message: Message) => void): () => void {
  address ??= URL.createObjectURL(new Blob([measuringWorkerSource], { type: "text/javascript" }));
  const worker = new Worker(address);
  function stop(): void {
    worker.onmessage = null;
    worker.terminate();
  }
  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    if (data.kind !== "progress") stop();
    hear(data);
  };
  worker.onerror = ({ message }) => {
    stop();
    hear({ kind: "failed", message });
  };
  worker.postMessage(job);
  return stop;
}
