import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createRunner, PAUSE_MS } from "../../../../src/browser/live/runner.js";
import { Stopped } from "../../../../src/browser/live/worker-client.js";
import { VEGA_LITE } from "../../../../src/display/mime.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A worker in which a cell takes 10 ms and shows all that the worker has run, so no trace hides. */
function fakeWorker(workers) {
  const ran = [];
  let abandon;
  function answer(kind, ask) {
    if (kind === "addFiles") return new Map(ask.map((name) => [name, name]));
    if (kind !== "run") return [];
    ran.push(ask.cell.source);
    const outputs = ask.cell.source === "chart" ? [{ data: { [VEGA_LITE]: {} } }] : [];
    return {
      outputs,
      inlineValues: [...ran],
      error: ask.cell.source === "fail" ? "no" : undefined,
    };
  }
  const worker = {
    ask: (kind, ask) =>
      new Promise((resolve, reject) => {
        if (kind === "open") worker.rawFiles = ask.rawFiles;
        abandon = reject;
        setTimeout(() => resolve(answer(kind, ask)), 10);
      }),
    stop() {
      worker.isStopped = true;
      abandon?.(new Stopped());
    },
  };
  workers.push(worker);
  return worker;
}

function openPage(sources) {
  const page = { sources, shown: [], workers: [] };
  const ignore = () => undefined;
  page.runner = createRunner({
    startWorker: () => fakeWorker(page.workers),
    current: () => ({ cells: sources.map((source) => ({ source })) }),
    onResult: (index, { inlineValues }) => (page.shown[index] = inlineValues),
    onState: (state, from) => Object.assign(page, { state, from }),
    onEnd: ignore,
    onError: ignore,
    onNames: ignore,
    onFiles: ignore,
  });
  page.runner.run();
  return page;
}

test("after any edits, slides and stops, at any moments, the page shows one fresh run", async () => {
  const step = fc.record({
    action: fc.constantFrom("run", "preview", "stop"),
    index: fc.nat(3),
    source: fc.constantFrom("a", "b", "chart", "fail"),
    wait: fc.constantFrom(0, 5, 25, 60, PAUSE_MS + 15),
  });
  const property = fc.asyncProperty(fc.array(step), async (steps) => {
    const page = openPage(["a", "b", "chart", "a"]);
    for (const { action, index, source, wait } of steps) {
      page.sources[index] = source;
      page.runner[action](index);
      await vi.advanceTimersByTimeAsync(wait);
    }
    await vi.runAllTimersAsync();
    const isStopped = steps.at(-1)?.action === "stop";
    expect(page.workers.filter((worker) => !worker.isStopped)).toHaveLength(isStopped ? 0 : 1);
    if (isStopped) return void expect(page.state).toBe("stopped");
    const failed = page.sources.indexOf("fail");
    expect([page.state, page.from]).toEqual(failed < 0 ? ["done", 4] : ["failed", failed]);
    for (let index = 0; index <= (failed < 0 ? 3 : failed); index++) {
      expect(page.shown[index]).toEqual(page.sources.slice(0, index + 1));
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});

test("a slider runs only up to the next chart until it has rested", async () => {
  const page = openPage(["a", "b", "chart", "a"]);
  await vi.runAllTimersAsync();
  page.shown = [];
  page.runner.preview(1);
  await vi.advanceTimersByTimeAsync(PAUSE_MS - 1);
  expect([Object.keys(page.shown), page.workers.length, page.state]).toEqual([
    ["1", "2"],
    1,
    "running",
  ]);
  await vi.advanceTimersByTimeAsync(1);
  expect(page.workers).toHaveLength(2);
});

test("a preview that takes longer than the pause is still shown", async () => {
  const page = openPage([...Array(40).fill("a"), "chart"]);
  await vi.runAllTimersAsync();
  page.shown = [];
  page.runner.preview(0);
  await vi.advanceTimersByTimeAsync(410);
  expect([page.workers.length, page.state]).toEqual([2, "running"]);
  expect(page.shown[40]).toBeDefined();
});

test("each new worker gets the files that were dropped", async () => {
  const page = openPage(["a"]);
  page.runner.addFiles(["Deaths_1x1.txt"]);
  await vi.runAllTimersAsync();
  page.runner.run();
  expect([...page.workers.at(-1).rawFiles.keys()]).toEqual(["Deaths_1x1.txt"]);
});
