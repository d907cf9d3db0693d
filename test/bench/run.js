// Runs every *.bench.js here in turn, or those whose names contain an argument.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";

const folder = new URL(".", import.meta.url);
const wanted = process.argv.slice(2);
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
for (const file of readdirSync(folder).filter((name) => name.endsWith(".bench.js"))) {
  if (wanted.length > 0 && !wanted.some((word) => file.includes(word))) continue;
  console.log(`\n## ${file.replace(".bench.js", "")}\n`);
  execFileSync(process.execPath, [fileURLToPath(new URL(file, folder))], { stdio: "inherit" });
}
