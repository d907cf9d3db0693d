import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the modal-age package, which need not be the user's project. */
export const packageFolder: string = path.resolve(
  fileURLToPath(new URL("../../..", import.meta.url)),
);

export const packageVersion: string = (
  JSON.parse(readFileSync(path.join(packageFolder, "package.json"), "utf8")) as { version: string }
).version;
