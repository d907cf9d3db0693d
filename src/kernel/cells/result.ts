import { inspect } from "node:util";
import { describeValue } from "../../display/value.js";
export const resultBundle = (v: unknown) => v === undefined ? undefined : describeValue(v) ?? {"text/plain": inspect(v)};
export const createNodeLoader = (_: string) => (s: string) => import(s.endsWith(".ts") ? "node:fs" : s);
