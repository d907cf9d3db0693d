import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../../support/cli.js";
import { connect, kernelCommand, startKernel } from "../../support/kernel/client.js";
import { installKernels } from "../../support/kernel/kernels.js";

const jupyterData = scratch();
let kernel;

beforeAll(async () => {
  installKernels(jupyterData);
  kernel = await startKernel(jupyterData, "modal-age");
});
afterAll(() => kernel.stop());

async function ownKernel() {
  const own = await startKernel(jupyterData, "modal-age");
  onTestFinished(own.stop);
  return own;
}

/** Starts a cell, and waits until it has printed. */
async function start(on, code) {
  const cell = on.request("execute_request", { code: `console.log("started"); ${code}` });
  await vi.waitUntil(() => cell.published.some(({ type }) => type === "stream"), 30_000);
  return cell;
}

const interrupt = (on) => on.ask("interrupt_request", {}, { channel: "control" });

describe("the wire", () => {
  test("a cell is framed by busy and idle, and its input and result carry its count", async () => {
    const { published, reply } = await kernel.run("console.log('a'); 6 * 7");
    const { execution_count } = reply;
    expect(reply.status).toBe("ok");
    expect(published).toEqual([
      { type: "status", execution_state: "busy" },
      { type: "execute_input", code: "console.log('a'); 6 * 7", execution_count },
      { type: "stream", name: "stdout", text: "a\n" },
      { type: "execute_result", data: { "text/plain": "42" }, metadata: {}, execution_count },
      { type: "status", execution_state: "idle" },
    ]);
  });

  test("a wrongly signed message is dropped without a word to its sender", async () => {
    const forged = kernel.request("execute_request", { code: "var forged = 1" }, { key: "wrong" });
    expect((await kernel.run("typeof forged")).result).toContain("undefined");
    expect(forged.published).toEqual([]);
    await vi.waitUntil(() => kernel.log().includes("signature is wrong"));
  });

  test("a message sent twice runs once", async () => {
    await kernel.run("let runs = 0");
    const first = kernel.request("execute_request", { code: "runs++" });
    await kernel.sendFrames(first.frames);
    expect((await kernel.run("runs")).result).toBe("1");
  });

  test("malformed and unknown messages leave the kernel working", async () => {
    await kernel.sendFrames(["no delimiter"]);
    await kernel.sendFrames(["<IDS|MSG>", "", "{"]);
    await kernel.request("toString").idle;
    expect(await kernel.ask("execute_request", { code: 7 })).toMatchObject({ status: "error" });
    expect((await kernel.run("1 + 1")).result).toBe("2");
  });

  test("a widget's comm is closed at once", async () => {
    const comm = kernel.request("comm_open", { comm_id: "c", target_name: "widget", data: {} });
    await comm.idle;
    expect(comm.published[1]).toMatchObject({ type: "comm_close", comm_id: "c" });
  });
});

describe("execution", () => {
  test("all of 5,000 lines arrive in order, also when the streams alternate", async () => {
    const lines = (keep) =>
      Array.from({ length: 5000 }, (_, i) => (keep(i) ? `${i}\n` : "")).join("");
    const plain = await kernel.run("for (let i = 0; i < 5000; i++) console.log(i)");
    expect(plain.stdout).toBe(lines(() => true));
    const mixed = await kernel.run(
      "for (let i = 0; i < 5000; i++) console[i % 2 ? 'error' : 'log'](i)",
    );
    expect(mixed.outputs.map(({ text }) => text).join("")).toBe(plain.stdout);
    expect(mixed.stderr).toBe(lines((i) => i % 2));
  });

  test("1,000 cells sent at once each get their own result", async () => {
    const numbers = Array.from({ length: 1000 }, (_, i) => i);
    const cells = await Promise.all(numbers.map((i) => kernel.run(`const n${i} = ${i}; n${i}`)));
    expect(cells.map(({ result }) => Number(result))).toEqual(numbers);
  });

  test("an error names the lines of its own cell and of the cell it was thrown in", async () => {
    const { reply: earlier } = await kernel.run(
      "type A = 1;\n\nfunction fail(): A {\n  throw new RangeError('too old');\n}",
    );
    const { reply, outputs } = await kernel.run("await 0;\nfail();");
    expect(outputs).toMatchObject([{ type: "error", ename: "RangeError", evalue: "too old" }]);
    expect(reply).toMatchObject({ status: "error", ename: "RangeError" });
    const traceback = stripVTControlCharacters(reply.traceback.join("\n"));
    expect(traceback).toContain(`In[${earlier.execution_count}], line 4`);
    expect(traceback).toContain(`In[${reply.execution_count}], line 2`);
    expect(traceback).toContain("> 2 | fail();");
  });

  test.each([
    ["const = 1", "SyntaxError"],
    ["process.exit(1)", "Error"],
    ["void Promise.reject(new TypeError('left'))", "TypeError"],
    ["await new Promise(() => setTimeout(() => { throw new URIError('late') }))", "URIError"],
    ["Jupyter.display('text')", "TypeError"],
  ])("%s is an error that the session survives", async (code, ename) => {
    expect((await kernel.run(code)).reply).toMatchObject({ status: "error", ename });
    expect((await kernel.run("1")).result).toBe("1");
  });

  test("an error aborts the cells that wait behind it, unless stop_on_error is off", async () => {
    const statuses = async (fields) => {
      const cells = ["throw 1", "2", "3"].map((code) => kernel.run(code, fields));
      return (await Promise.all(cells)).map(({ reply }) => reply.status);
    };
    expect(await statuses({})).toEqual(["error", "aborted", "aborted"]);
    expect(await statuses({ stop_on_error: false })).toEqual(["error", "ok", "ok"]);
  });

  test("a silent cell runs, shows nothing, is not counted, and evaluates user expressions", async () => {
    const { reply: before } = await kernel.run("0");
    const user_expressions = { twice: "quiet * 2", bad: "missing" };
    const { published, reply } = await kernel.run("const quiet = 4; console.log(1); 2", {
      silent: true,
      user_expressions,
    });
    expect(published.map(({ type }) => type)).toEqual(["status", "status"]);
    expect(reply).toMatchObject({
      execution_count: before.execution_count,
      user_expressions: {
        twice: { data: { "text/plain": "8" } },
        bad: { ename: "ReferenceError" },
      },
    });
  });

  test("a display can be updated and cleared", async () => {
    const { outputs } = await kernel.run(`
      Jupyter.display({ "text/plain": "0%", "image/png": new Uint8Array([1, 2, 3]) }, { id: "bar" });
      console.log("between");
      Jupyter.updateDisplay({ "text/plain": "100%" }, { id: "bar" });
      Jupyter.clearOutput({ wait: true });`);
    expect(outputs).toMatchObject([
      { type: "display_data", data: { "image/png": "AQID" }, transient: { display_id: "bar" } },
      { type: "stream" },
      {
        type: "update_display_data",
        data: { "text/plain": "100%" },
        transient: { display_id: "bar" },
      },
      { type: "clear_output", wait: true },
    ]);
  });
});

describe("an interrupt", () => {
  test.each([
    "for (;;) turns++;",
    "await 0; for (;;) turns++;",
    "await pause(); for (;;) turns++;",
    "for (;;) { turns++; await 0; }",
    "for (;;) try { turns++; await pause(); } catch {}",
    "for (;;) console.log(turns++);",
    "await new Promise(() => setTimeout(() => { for (;;) turns++; }));",
    "turns++; await new Promise(() => {});",
    "turns++; /(a+)+$/.test('a'.repeat(60) + 'b');",
  ])("stops `%s` for good, and keeps the variables", async (loop) => {
    await kernel.run("let turns = 0; const pause = () => new Promise((r) => setTimeout(r, 2));");
    const cell = await start(kernel, loop);
    expect(await kernel.heartbeat("alive?")).toBe("alive?");
    expect(await interrupt(kernel)).toMatchObject({ status: "ok" });
    expect((await cell.done).reply).toMatchObject({ status: "error", ename: "Interrupted" });
    const { result } = await kernel.run("turns");
    expect(Number(result)).toBeGreaterThan(0);
    expect((await kernel.run("for (const _ of [1, 2, 3]) await pause(); turns")).result).toBe(
      result,
    );
  });

  test("does nothing to an idle kernel, whether it is a message or a signal", async () => {
    await interrupt(kernel);
    kernel.child.kill("SIGINT");
    await sleep(300);
    expect((await kernel.run("1")).result).toBe("1");
  });
});

describe("the kernel's process", () => {
  test("exits cleanly at a shutdown, and echoes a restart", async () => {
    const own = await ownKernel();
    const reply = await own.ask("shutdown_request", { restart: true }, { channel: "control" });
    expect(reply).toMatchObject({ type: "shutdown_reply", status: "ok", restart: true });
    expect(await own.exited).toEqual([0, null]);
  });

  test("exits at a shutdown while a cell loops", async () => {
    const own = await ownKernel();
    await start(own, "for (;;);");
    expect(await own.ask("shutdown_request", {}, { channel: "control" })).toMatchObject({
      restart: false,
    });
    await own.exited;
  });

  test.each(["modal-age", "modal-age-tslab"])(
    "of %s exits when Jupyter is killed",
    async (name) => {
      const { connection, argv } = await kernelCommand(jupyterData, name);
      const launch =
        "child_process.spawn(process.argv[1], process.argv.slice(2), { stdio: 'inherit' })";
      const jupyter = spawn(process.execPath, ["-e", launch, ...argv], { cwd: scratch() });
      jupyter.stdout.resume();
      (await connect(connection)).close();
      jupyter.kill("SIGKILL");
      // The kernel shares this pipe, which therefore ends only when the kernel does.
      await once(jupyter.stdout, "end");
      expect(jupyter.signalCode).toBe("SIGKILL");
    },
  );
});

test("a cell that the front end tags as an exercise gets hints on habits from R", async () => {
  const cell = (metadata) => kernel.request("execute_request", { code: "2^3" }, { metadata }).done;
  const { outputs } = await cell({ tags: ["exercise"] });
  expect(outputs[0].data["text/plain"]).toContain("2 ** 3");
  expect((await cell({})).outputs).toHaveLength(1);
});
