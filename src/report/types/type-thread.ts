// The thread on which types are checked, while the main one keeps the notebooks running.
import { parentPort } from "node:worker_threads";
import { checkNotebook } from "./check-notebook.js";
import type { TypeJob } from "./type-job.js";

parentPort?.on("message", (jobs: TypeJob[]) => parentPort?.postMessage(jobs.map(checkNotebook)));
