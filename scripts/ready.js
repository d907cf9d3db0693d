// Installs and compiles whatever is missing or out of date, so that a fresh clone needs only Node.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

if (modified("package-lock.json") > modified("node_modules/.package-lock.json")) {
  console.error("Installing dependencies…");
  run("npm ci --include=dev");
}

const sources = readdirSync("src", { recursive: true }).map((file) => path.join("src", file));
const stale = Math.max(...sources.map(modified)) > modified("dist/.compiled");
if (stale || !existsSync("node_modules/modal-age")) run("node scripts/compile.js");
