import { inspectValue } from "./value-text.js";

export type Write = (name: "stdout" | "stderr", text: string) => void;

const STREAMS = {
  log: "stdout",
  info: "stdout",
  debug: "stdout",
  dir: "stdout",
  table: "stdout",
  warn: "stderr",
  error: "stderr",
} as const;

/** Sends what `console` prints to `write`, until the function that it returns is called. */
export function captureConsole(write: Write): () => void {
  const original = { ...console };
  const show = (value: unknown): string =>
    typeof value === "string" ? value : inspectValue(value);
  for (const [method, name] of Object.entries(STREAMS)) {
    const print = (...values: unknown[]): void => write(name, `${values.map(show).join(" ")}\n`);
    Object.assign(console, { [method]: print });
  }
  return () => void Object.assign(console, original);
}
