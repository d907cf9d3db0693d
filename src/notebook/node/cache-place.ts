import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CACHE_FOLDER, hashOfContent, type CachePlace } from "../../files/cache.js";
import { packageFolder } from "./package.js";

/** The bundle that a notebook's process runs, which holds the whole library. */
export const childBundle: string = path.join(packageFolder, "dist/notebook/node/child.js");

/** The packages that compute cached results and are loaded from outside that bundle. */
const PACKAGES = [
  "d3-array",
  "d3-format",
  "d3-random",
  "string-pixel-width",
  "typescript",
  "vega",
  "vega-lite",
  "@e965/xlsx",
];

/** The text of a package's `package.json`, as a module in this folder would find it. */
export function manifestOf(name: string, from: string): string | undefined {
  const folders = createRequire(path.join(from, "index.js")).resolve.paths(name) ?? [];
  const file = folders.map((folder) => path.join(folder, name, "package.json")).find(existsSync);
  return file === undefined ? undefined : readFileSync(file, "utf8");
}

/** A project's cache, for this very library, these packages, this Node and this time zone. */
export function cachePlaceOf(project: string): CachePlace {
  const { TZ, LC_ALL, LANG } = process.env;
  const surroundings = [
    process.version,
    process.arch,
    TZ,
    LC_ALL,
    LANG,
    new Date(0).toTimeString(),
  ];
  const packages = PACKAGES.flatMap((name) =>
    [packageFolder, project].map((from) => manifestOf(name, from)),
  );
  const library = hashOfContent(readFileSync(childBundle));
  const version = hashOfContent(JSON.stringify([library, packages, surroundings]));
  return { folder: path.join(project, CACHE_FOLDER), version };
}
