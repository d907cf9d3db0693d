import type { MessagePort } from "node:worker_threads";
import type { Language } from "../language/client.js";
import { connectCellThread } from "./cell-thread.js";
import type { Channels } from "./channels.js";
import type { HistoryEntry } from "./history.js";
import type { Content, Request } from "./wire.js";

interface ExecuteContent {
  code?: unknown;
  silent?: boolean;
  store_history?: boolean;
  user_expressions?: Record<string, string> | null;
}

export interface Execution {
  /** Runs an `execute_request`, publishes its outputs, and gives the content of its reply. */
  execute(request: Request): Promise<Content>;
  interrupt(): Promise<void>;
  history: readonly HistoryEntry[];
}

/** `lifeTable?` asks for help, as in IPython. It is never valid TypeScript. */
const helpRequest = /^\s*([\p{ID_Continue}$.]+)\?\s*$/u;

export function createExecution(
  port: MessagePort,
  publish: Channels["publish"],
  language: Language,
): Execution {
  const history: HistoryEntry[] = [];
  let count = 0;
  // What a timer prints after its cell has ended goes under the latest cell.
  let shownUnder: Request | undefined;
  let muted = false;
  const cells = connectCellThread(port, ({ type, content }) => {
    if (!muted) publish(type, content, shownUnder);
  });

  async function help(name: string): Promise<Content> {
    const data = (await language.inspect(name, name.length)) ?? {
      "text/plain": `Nothing is known of ${name}.`,
    };
    const payload = [{ source: "page", data, start: 0 }];
    return { status: "ok", execution_count: count, payload, user_expressions: {} };
  }

  async function evaluate(expressions: Record<string, string>): Promise<Content> {
    const values: Content = {};
    for (const [name, expression] of Object.entries(expressions)) {
      const { result: data = {}, failure } = await cells.run({ code: `(${expression}\n)`, name });
      values[name] = failure
        ? { status: "error", ...failure }
        : { status: "ok", data, metadata: {} };
    }
    return values;
  }

  async function execute(request: Request): Promise<Content> {
    const {
      code,
      silent = false,
      store_history,
      user_expressions,
    }: ExecuteContent = request.content;
    if (typeof code !== "string") throw new TypeError("The request holds no code.");
    const stored = !silent && store_history !== false;
    if (stored) count += 1;
    if (!silent) {
      shownUnder = request;
      publish("execute_input", { code, execution_count: count }, request);
    }
    const topic = helpRequest.exec(code)?.[1];
    if (topic !== undefined) return help(topic);

    muted = silent;
    const name = stored ? `In[${count}]` : "In[ ]";
    const tags = Array.isArray(request.metadata.tags) ? request.metadata.tags : undefined;
    const { result, failure } = await cells.run({ code, name, tags });
    muted = false;
    if (stored) {
      const text = result?.["text/plain"];
      history.push({ count, code, result: typeof text === "string" ? text : null });
    }
    if (failure) {
      if (!silent) publish("error", failure, request);
      return { status: "error", execution_count: count, ...failure };
    }
    language.remember(code);
    if (result && !silent) {
      publish("execute_result", { execution_count: count, data: result, metadata: {} }, request);
    }
    const values = await evaluate(user_expressions ?? {});
    return { status: "ok", execution_count: count, payload: [], user_expressions: values };
  }

  return { execute, interrupt: () => cells.interrupt(), history };
}
