import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { InputError, type InputErrorDetails } from "../../errors.js";
import { measure, type MeasureSettings, type Row } from "../row.js";
import type { Subject } from "../subjects.js";

export type Answer = { rows: Row[] } | { fault: InputErrorDetails & { problem: string } };

/** Threads take about this long to start, so a shorter job does without them. */
const ALONE_MS = 250;

/** Each row has its own seeded draws, so the result is the same on any number of cores. */
export async function measureAll(
  batches: AsyncGenerator<Subject[]>,
  settings: MeasureSettings,
  { jobs, onProgress }: { jobs: number; onProgress: (rows: number, latest: Row) => void },
): Promise<Row[]> {
  const results: Row[][] = [];
  let taken = 0;
  let done = 0;
  async function work(
    run: (batch: Subject[]) => Row[] | Promise<Row[]>,
    until = Infinity,
  ): Promise<boolean> {
    while (performance.now() < until) {
      const place = taken++;
      const next = await batches.next();
      if (next.done) return true;
      results[place] = await run(next.value);
      onProgress((done += next.value.length), results[place][0]);
    }
    return false;
  }

  const here = (batch: Subject[]): Row[] => batch.map((subject) => measure(subject, settings));
  if (await work(here, jobs > 1 ? performance.now() + ALONE_MS : Infinity)) return results.flat();

  const file = new URL("measure-worker.js", import.meta.url);
  const workers = Array.from({ length: jobs }, () => new Worker(file, { workerData: settings }));
  const on = (worker: Worker) => async (batch: Subject[]) => {
    worker.postMessage(batch);
    const [answer] = (await once(worker, "message")) as [Answer];
    if ("fault" in answer) throw new InputError(answer.fault.problem, answer.fault);
    return answer.rows;
  };
  try {
    await Promise.all(workers.map((worker) => work(on(worker))));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return results.flat();
}
