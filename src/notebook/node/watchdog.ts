// A thread beside a notebook, which acts even while a cell is in an endless loop.
import { workerData } from "node:worker_threads";

export interface WatchdogData {
  parent: number;
  delay: number;
  /** What to evaluate on the notebook's thread when its time is up. */
  expression: string;
}

const { parent, delay, expression } = workerData as WatchdogData;

function isOrphaned(): boolean {
  try {
    // Unix gives an orphan a new parent. Windows keeps the old number.
    return process.ppid !== parent || !process.kill(parent, 0);
  } catch {
    return true;
  }
}

setInterval(() => {
  if (isOrphaned()) process.kill(process.pid, "SIGKILL");
}, 250);

// The inspector breaks into running code, so the expression sees the stack of the loop.
async function interrupt(): Promise<void> {
  const session = new (await import("node:inspector")).Session();
  session.connectToMainThread();
  session.post("Runtime.evaluate", { expression });
}

setTimeout(() => void interrupt(), delay);
