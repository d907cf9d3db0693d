// Compiles src/ to dist/. `--no-types` skips the declarations, which take most of the time.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const withTypes = !process.argv.includes("--no-types");
const sources = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
  .map((file) => path.join("src", file));
const isPageEntry = (file) => file.endsWith(".entry.ts");

if (withTypes) rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: sources.filter((file) => !isPageEntry(file)),
  outbase: "src",
  outdir: "dist",
  format: "esm",
  target: "node20",
});

// Each notebook has a process of its own, which starts far sooner from one file than from hundreds.
await build({
  entryPoints: ["src/notebook/node/child.ts"],
  outfile: "dist/notebook/node/child.js",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  // Every process pays to parse this file, and few of them read a workbook.
  external: ["@e965/xlsx"],
  minifyWhitespace: true,
  banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
});

// A page opened from file:// cannot import modules, so its scripts are classic bundles.
const forPages = {
  outdir: "dist/assets",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
};
await build({
  ...forPages,
  entryPoints: sources
    .filter(isPageEntry)
    .map((file) => ({ in: file, out: path.basename(file, ".entry.ts") })),
});
// Nor can it start a worker from a file, so it gets the worker's code as text, for a Blob.
const workers = { "runtime.js": "runtimeSource", "measuring-worker.js": "measuringWorkerSource" };
for (const [name, variable] of Object.entries(workers)) {
  const code = JSON.stringify(readFileSync(`dist/assets/${name}`, "utf8"));
  writeFileSync(`dist/assets/${name}`, `globalThis.${variable} = ${code};\n`);
}

if (withTypes) {
  // By path, because tslab's fork of TypeScript takes over node_modules/.bin/tsc.
  const tsc = ["node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json"];
  execFileSync(process.execPath, tsc, { stdio: "inherit" });
  writeFileSync("dist/.compiled", "");
}

// tslab finds a package only through node_modules, never by self-reference.
if (!existsSync("node_modules/modal-age")) {
  rmSync("node_modules/modal-age", { force: true });
  symlinkSync("..", "node_modules/modal-age", "junction");
}
