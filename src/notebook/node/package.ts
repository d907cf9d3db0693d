import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the modal-age package, which need not be the user's project. */
export const packageFolder: string = path.resolve(
  fileURLToPath(new URL("../../..", import.meta.url)),
);

export const packageVersion: string = (
  JSON.parse(readFileSync(path.join(packageFolder, "package.json"), "utf8")) as { version: string }
).version;

/** A file of an installed package, as a module in this folder would find it, whatever it exports. */
export function findInPackages(name: string, from: string): string | undefined {
  const folders = createRequire(path.join(from, "index.js")).resolve.paths(name) ?? [];
  return folders.map((folder) => path.join(folder, name)).find(existsSync);
}

/** The text of an installed package's `package.json`. */
export function manifestOf(name: string, from: string): string | undefined {
  const file = findInPackages(`${name}/package.json`, from);
  return file === undefined ? undefined : readFileSync(file, "utf8");
}
