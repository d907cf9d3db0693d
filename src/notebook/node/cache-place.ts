import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { CACHE_FOLDER, hashOfContent, type CachePlace } from "../../files/cache.js";
import { hashOfFile } from "../../files/file-hash.js";
import { manifestOf, packageFolder } from "./package.js";

/** The name and the hash of each file below a folder whose name matches. */
export function hashesBelow(folder: string, wanted = /./): (string | null)[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => wanted.test(name))
    .sort()
    .flatMap((name) => [name, hashOfFile(path.join(folder, name))]);
}

/** The manifests of our own dependencies, and of those that a project may have its own copy of. */
function manifestsFor(project: string): (string | undefined)[] {
  const ours = readFileSync(path.join(packageFolder, "package.json"), "utf8");
  const names = Object.keys((JSON.parse(ours) as { dependencies: object }).dependencies);
  return [
    ours,
    ...names.map((name) => manifestOf(name, packageFolder)),
    ...names.filter((name) => name.startsWith("d3-")).map((name) => manifestOf(name, project)),
  ];
}

/** A project's cache, for this very code, these packages, this Node, locale and time zone. */
export function cachePlaceOf(project: string): CachePlace {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  const surroundings = [process.version, process.arch, locale, timeZone];
  const code = hashesBelow(path.join(packageFolder, "dist"), /\.c?js$/);
  const version = hashOfContent(JSON.stringify([code, manifestsFor(project), surroundings]));
  return { folder: path.join(project, CACHE_FOLDER), version };
}
