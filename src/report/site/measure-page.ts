import { readFileSync } from "node:fs";
import path from "node:path";
import type { FileMap } from "../../files/folder-update.js";
import { packageFolder } from "../../notebook/node/package.js";
import type { Render } from "./templates.js";

const SCRIPTS = ["measuring.js", "measuring-worker.js"];

/** The page on which a visitor measures their own files, with its scripts. */
export function measurePage(render: Render, site: object): FileMap {
  const files: FileMap = new Map([
    ["measure/index.html", render("measuring.njk", { site, root: "../" })],
  ]);
  for (const name of SCRIPTS) {
    files.set(`measure/${name}`, readFileSync(path.join(packageFolder, "dist/assets", name)));
  }
  return files;
}
