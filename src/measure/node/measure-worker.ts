import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "../../errors.js";
import type { Answer } from "./pool.js";
import { measure, type MeasureSettings } from "../row.js";
import type { Subject } from "../subjects.js";

function answer(batch: Subject[]): Answer {
  try {
    return { rows: batch.map((subject) => measure(subject, workerData as MeasureSettings)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { problem, file, line, hint } = error;
    return { fault: { problem, file, line, hint } };
  }
}

parentPort?.on("message", (batch: Subject[]) => parentPort?.postMessage(answer(batch)));
