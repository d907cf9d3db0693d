import { execSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { updateFolder, type FileMap } from "../data/node/folder-update.js";
import { filesBelow } from "../data/node/read-file.js";
import { messageOf } from "../errors.js";
import { packageFolder, packageVersion } from "../notebook/node/package.js";

const ARCHIVE = `vendor/modal-age-${packageVersion}.tgz`;

function starterFiles(): FileMap {
  const starter = path.join(packageFolder, "templates/starter");
  // npm leaves dot files out of a package, so the starter's have no dot.
  const placeOf = (file: string): string =>
    path.relative(starter, file).replace(/^git(hub|ignore)/, ".$&");
  const files: FileMap = new Map(
    filesBelow(starter).map((file) => [placeOf(file), readFileSync(file)]),
  );
  const manifest = {
    private: true,
    type: "module",
    scripts: { start: "modal-age build" },
    dependencies: { "modal-age": `file:${ARCHIVE}` },
  };
  return files.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Writes a new project, and leaves alone each file that is already there. */
export async function writeStarter(folder: string): Promise<{ written: string[]; kept: string[] }> {
  const files = starterFiles();
  const isTaken = (name: string): boolean =>
    lstatSync(path.join(folder, name), { throwIfNoEntry: false }) !== undefined;
  let kept: string[] = [];
  await updateFolder(folder, () => {
    kept = [...files.keys()].filter(isTaken);
    return { write: new Map([...files].filter(([name]) => !kept.includes(name))) };
  });
  const written = [...files.keys()].filter((name) => !kept.includes(name));
  if (written.includes("package.json") && !isTaken(ARCHIVE)) {
    packInto(path.join(folder, "vendor"));
    written.push(ARCHIVE);
  }
  return { written, kept };
}

/** The project carries this very version, so that it installs anywhere and keeps its results. */
function packInto(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const env = { ...process.env, npm_config_pack_destination: path.resolve(folder) };
  try {
    execSync("npm pack --ignore-scripts --silent", { cwd: packageFolder, env, stdio: "pipe" });
  } catch (error) {
    throw new Error(
      `The project is written, but npm could not pack ${ARCHIVE}: ${messageOf(error)}`,
      { cause: error },
    );
  }
}
