import { execSync } from "node:child_process";
import { cpSync, lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { updateFolder, writeWhole, type FileMap } from "../files/folder-update.js";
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
    packInto(folder);
    written.push(ARCHIVE);
  }
  return { written, kept };
}

/** The project carries this very version, so that it installs anywhere and keeps its results. */
function packInto(folder: string): void {
  const text = readFileSync(path.join(packageFolder, "package.json"), "utf8");
  const manifest = JSON.parse(text) as { files: string[] };
  // From a copy without scripts, because npm 10 runs `prepare` even when told not to.
  const copy = mkdtempSync(path.join(tmpdir(), "modal-age-"));
  try {
    const filter = (file: string): boolean => file !== path.join(packageFolder, "reports", "site");
    for (const name of [...manifest.files, "LICENSE"].filter((one) => !one.startsWith("!"))) {
      cpSync(path.join(packageFolder, name), path.join(copy, name), { recursive: true, filter });
    }
    writeFileSync(
      path.join(copy, "package.json"),
      JSON.stringify({ ...manifest, scripts: {} }, null, 2),
    );
    execSync("npm pack", { cwd: copy, stdio: "pipe" });
    writeWhole(path.join(folder, ARCHIVE), readFileSync(path.join(copy, path.basename(ARCHIVE))));
  } catch (error) {
    const problem = `The project is written, but npm could not pack ${ARCHIVE}: ${messageOf(error)}`;
    throw new Error(problem, { cause: error });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
