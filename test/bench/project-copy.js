import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const repository = fileURLToPath(new URL("../..", import.meta.url));
export const bin = path.join(repository, "bin/modal-age.js");

/** The shipped notebooks and their records in a temporary folder, with no cache and no site. */
export function projectCopy() {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), "modal-age-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const filter = (source) => source !== path.join(repository, "reports", "site");
  for (const name of ["notebooks", "reports"]) {
    cpSync(path.join(repository, name), path.join(folder, name), { recursive: true, filter });
  }
  return folder;
}
