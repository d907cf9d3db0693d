import { createRequire } from "node:module";
import path from "node:path";
import { InputError } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";

/** The folder of tslab, an optional peer: in the user's project, or else beside this package. */
export function findTslab(): string {
  const paths = [process.cwd(), packageFolder];
  try {
    return path.dirname(createRequire(import.meta.url).resolve("tslab/package.json", { paths }));
  } catch {
    throw new InputError("tslab is not installed.", {
      hint: "Run `npm install --save-dev tslab@1.0.22`, or leave out --tslab.",
    });
  }
}
