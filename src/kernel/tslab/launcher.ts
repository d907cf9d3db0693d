// Starts tslab, from the folder and the connection file in its arguments, with some limits lifted.
// Its compiler and its protocol stay its own, so that it remains an independent second kernel.
import { createRequire } from "node:module";
import path from "node:path";
import { format } from "node:util";
import { skipBundle, SKIPPED } from "../../display/skip-cell.js";
import { describeValue } from "../../display/value.js";
import { whenOrphaned } from "../orphan.js";
import { adoptTslab } from "./adopt.js";
import type { ExecutorModule, JupyterModule, MainModule } from "./internals.js";

const [tslabFolder, configPath] = process.argv.slice(2);
const load = (file: string): unknown =>
  createRequire(import.meta.url)(path.join(tslabFolder, "dist", file));
const jupyter = load("jupyter.js") as JupyterModule;
const executors = load("executor.js") as ExecutorModule;
const { display } = adoptTslab(jupyter);
let complaints: string[] = [];
let skips = 0;

/** tslab leaves the `x` of `{ x }` unresolved when an earlier cell declared it. A global answers. */
function exposeAsGlobals(variables: Record<string, unknown>): void {
  for (const name of Object.keys(variables).filter((name) => !(name in globalThis))) {
    Object.defineProperty(globalThis, name, { get: () => variables[name], configurable: true });
  }
}

const { createExecutor } = executors;
executors.createExecutor = (folder, converters, reporter) => {
  const executor = createExecutor(folder, converters, {
    log(value) {
      const rich = describeValue(value);
      if (rich) display(rich);
      else reporter.log(value);
    },
    error(...parts) {
      const [thrown] = parts;
      if (thrown instanceof Error && thrown.name === SKIPPED) {
        skips++;
        display(skipBundle(thrown.message));
        return;
      }
      complaints.push(format(...parts));
      reporter.error(...parts);
    },
  });
  const { execute } = executor;
  executor.execute = async (code) => {
    const earlierSkips = skips;
    complaints = [];
    exposeAsGlobals(executor.locals);
    return (await execute(code)) || skips > earlierSkips;
  };
  return executor;
};

// tslab's replies lack these fields, so that nbconvert reports a failed cell as "None: None".
const handler = jupyter.JupyterHandlerImpl.prototype;
const { handleExecute, handleKernel } = handler;
handler.handleExecute = async function (...request) {
  const reply = await handleExecute.apply(this, request);
  if (reply.status !== "error") return reply;
  const evalue = complaints.at(0)?.split("\n")[0] ?? "";
  return { ...reply, ename: "CellError", evalue, traceback: complaints };
};
handler.handleKernel = function () {
  return { status: "ok", ...handleKernel.call(this) };
};

whenOrphaned(() => process.exit());
(load("main.js") as MainModule).startKernel({ configPath, enableFindLocal: false });
