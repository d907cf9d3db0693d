// The entry of the thread that holds the sockets.
import { parentPort, workerData } from "node:worker_threads";
import type { ServerData } from "../threads.js";
import { serve } from "./serve-kernel.js";

/** Milliseconds that the main thread gets to exit in good order. */
const grace = 1000;

await serve(workerData as ServerData);
parentPort?.postMessage("stopped");
// The main thread cannot hear that while a cell loops.
setTimeout(() => process.kill(process.pid, "SIGKILL"), grace);
