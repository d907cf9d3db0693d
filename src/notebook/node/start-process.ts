import { fork, type ChildProcess } from "node:child_process";
import path from "node:path";
import { optimiserFlags } from "./optimiser.js";
import { packageFolder } from "./package.js";
import { SPARE } from "./process-messages.js";

let spare: ChildProcess | undefined;

const start = (words: string[]): ChildProcess =>
  fork(path.join(packageFolder, "dist/notebook/node/child.js"), words, {
    execArgv: [...optimiserFlags],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });

/** Starts the process of the next notebook ahead of time. Without a job, it ends when we do. */
export function keepSpareProcess(): void {
  // If it fails to start, it is passed over and a fresh one reports the error.
  spare ??= start([SPARE]).on("error", () => undefined);
}

/** A process that has run nothing, and waits for its job. */
export function takeProcess(): ChildProcess {
  const waiting = spare;
  spare = undefined;
  return waiting?.connected ? waiting : start([]);
}
