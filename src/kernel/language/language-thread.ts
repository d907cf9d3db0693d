// The entry of the thread that holds TypeScript's language service.
import { parentPort } from "node:worker_threads";
import type { Question } from "./client.js";
import { completeness } from "./completeness.js";
import { createService } from "./service.js";

const service = createService(process.cwd());

parentPort?.on("message", ({ kind, code, offset, ran }: Question) => {
  for (const cell of ran) service.remember(cell);
  parentPort?.postMessage(
    kind === "completeness" ? completeness(code) : service[kind](code, offset),
  );
});
