import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { remembered } from "../../data/plain-text.js";
import { InputError, type InputErrorDetails } from "../../errors.js";
import { measure, type MeasureSettings, type Row } from "../row.js";
import type { Subject } from "../subjects.js";

export type Answer = { rows: Row[] } | { fault: InputErrorDetails & { problem: string } };

interface PoolOptions {
  jobs: number;
  onProgress: (rows: number, latest: Row) => void;
}

/** Threads take about this long to start, so a shorter job does without them. */
const ALONE_MS = 250;

/** A thread keeps nothing, so a small nursery does as well as a large one. */
const resourceLimits = { maxYoungGenerationSizeMb: 8 };

async function measureOn(worker: Worker, batch: Subject[]): Promise<Row[]> {
  worker.postMessage(batch);
  const [answer] = (await once(worker, "message")) as [Answer];
  if ("fault" in answer) throw new InputError(answer.fault.problem, answer.fault);
  return answer.rows;
}

/** Each row has its own seeded draws, so the result is the same on any number of cores. */
export async function measureAll(
  batches: AsyncGenerator<Subject[]>,
  settings: MeasureSettings,
  { jobs, onProgress }: PoolOptions,
): Promise<Row[]> {
  const results: Row[][] = [];
  // A hundred thousand rows have the same few notes, which come from a thread as so many copies.
  const shared = remembered((note: string) => note);
  let taken = 0;
  let done = 0;

  /** False if there was no batch left. */
  async function measureNext(run: (batch: Subject[]) => Row[] | Promise<Row[]>): Promise<boolean> {
    const place = taken;
    taken++;
    const next = await batches.next();
    if (next.done) return false;
    const rows = await run(next.value);
    results[place] = rows.map((row) => ({ ...row, notes: row.notes.map(shared) }));
    done += rows.length;
    onProgress(done, rows[0]);
    return true;
  }

  const here = (batch: Subject[]): Row[] => batch.map((subject) => measure(subject, settings));
  // The first batch waits for its file to be read, which no thread would speed up.
  let hasMore = await measureNext(here);
  const until = jobs > 1 ? performance.now() + ALONE_MS : Infinity;
  while (hasMore && performance.now() < until) hasMore = await measureNext(here);
  if (!hasMore) return results.flat();

  const file = new URL("measure-worker.js", import.meta.url);
  const workers = Array.from(
    { length: jobs },
    () => new Worker(file, { workerData: settings, resourceLimits }),
  );
  async function keepBusy(worker: Worker): Promise<void> {
    for (let isBusy = true; isBusy;)
      isBusy = await measureNext((batch) => measureOn(worker, batch));
  }
  try {
    await Promise.all(workers.map(keepBusy));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return results.flat();
}
