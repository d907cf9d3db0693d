import { existsSync } from "node:fs";
import { writeWhole } from "../files/folder-update.js";
import { toIpynb } from "../notebook/ipynb.js";
import { loadNotebook } from "../notebook/node/load.js";
import { writePercent } from "../notebook/percent.js";

/** Makes the `.ipynb` that Jupyter opens beside a notebook. One that exists may hold edits: it stays. */
export async function ensureWorkingCopy(file: string): Promise<{ copy: string; state: string }> {
  const copy = file.replace(/\.ts$/, ".ipynb");
  const notebook = await loadNotebook({ file });
  if (!existsSync(copy)) {
    writeWhole(copy, toIpynb(notebook));
    return { copy, state: "created" };
  }
  const same = writePercent(await loadNotebook({ file: copy })) === writePercent(notebook);
  return {
    copy,
    state: same ? "up to date" : "kept, but differs from the .ts; delete it to renew",
  };
}
