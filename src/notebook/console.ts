// A console that prints as Node's does, for where there is no Node.
import { format, inspect } from "node-inspect-extracted";
import { consoleTable } from "./console-table.js";

export type Write = (name: "stdout" | "stderr", text: string) => void;

function createConsole(write: Write): Partial<Console> {
  let indent = "";
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const printTo =
    (name: "stdout" | "stderr") =>
    (...values: unknown[]): void =>
      write(name, `${format(...values).replace(/^/gm, indent)}\n`);
  const log = printTo("stdout");
  const error = printTo("stderr");

  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += "  ";
  }

  function timeLog(label = "default"): void {
    log(`${label}: ${(performance.now() - (starts.get(label) ?? NaN)).toFixed(3)}ms`);
  }

  return {
    log,
    info: log,
    debug: log,
    warn: error,
    error,
    dir: (value: unknown, options?: object) => log("%s", inspect(value, options ?? {})),
    table: (rows: unknown, columns?: string[]) => log(consoleTable(rows, columns) ?? rows),
    assert(holds?: boolean, ...message: unknown[]) {
      if (!holds)
        error("%s", `Assertion failed${message.length > 0 ? `: ${format(...message)}` : ""}`);
    },
    count(label = "default") {
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      log(`${label}: ${count}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  };
}

/** Sends what `console` prints to `write`, until the function that it returns is called. */
export function captureConsole(write: Write): () => void {
  const original = { ...console };
  Object.assign(console, createConsole(write));
  return () => void Object.assign(console, original);
}
