// Changes many files of a folder as one: all are written aside first, then moved into place by a
// plan that the next run completes if this one is killed.
import fs from "node:fs";
import path from "node:path";
import { lock } from "proper-lockfile";
import { messageOf } from "../errors.js";

/** File contents by their paths from a folder, with forward slashes. */
export type FileMap = Map<string, string | Uint8Array>;

export interface FolderUpdate {
  write: FileMap;
  /** Default: none. */
  remove?: readonly string[];
}

interface Plan {
  write: string[];
  remove: readonly string[];
}

const STAGING = ".modal-age-staging";
const LOCK = ".modal-age-lock";
/** A lock that nobody has refreshed for this long was left by a killed process. */
const STALE_MS = 10_000;

/** Whether a path, once joined to a folder, stays inside it. */
export function staysInside(file: string): boolean {
  return file !== "" && !path.win32.isAbsolute(file) && !file.split(/[/\\]/).includes("..");
}

function removeWithEmptyFolders(folder: string, file: string): void {
  fs.rmSync(path.join(folder, file), { force: true });
  for (let above = path.dirname(file); above !== "."; above = path.dirname(above)) {
    const place = path.join(folder, above);
    if (!fs.existsSync(place) || fs.readdirSync(place).length > 0) return;
    fs.rmdirSync(place);
  }
}

/** Carries out a staged plan, or discards what was staged without one. It can run twice. */
function settle(folder: string): void {
  const staging = path.join(folder, STAGING);
  const planFile = path.join(staging, "plan.json");
  if (fs.existsSync(planFile)) {
    const plan = JSON.parse(fs.readFileSync(planFile, "utf8")) as Plan;
    for (const file of plan.remove.filter(staysInside)) removeWithEmptyFolders(folder, file);
    plan.write.forEach((file, index) => {
      const staged = path.join(staging, String(index));
      const target = path.join(folder, file);
      if (!staysInside(file) || !fs.existsSync(staged)) return;
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.renameSync(staged, target);
    });
  }
  fs.rmSync(staging, { recursive: true, force: true });
}

/** Whether a file exists with exactly this content. Throws if a file could not be put there. */
export function hasContent(file: string, content: string | Uint8Array): boolean {
  try {
    return fs
      .readFileSync(file)
      .equals(typeof content === "string" ? Buffer.from(content) : content);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw new Error(`Cannot write ${file}: ${messageOf(error)}`, { cause: error });
  }
}

function stage(folder: string, { write, remove = [] }: FolderUpdate): void {
  const staging = path.join(folder, STAGING);
  const changed = [...write].filter(
    ([file, content]) => !hasContent(path.join(folder, file), content),
  );
  const plan: Plan = { write: changed.map(([file]) => file), remove };
  try {
    fs.mkdirSync(staging);
    changed.forEach(([, content], index) => {
      fs.writeFileSync(path.join(staging, String(index)), content);
    });
    fs.writeFileSync(path.join(staging, "plan"), JSON.stringify(plan));
    fs.renameSync(path.join(staging, "plan"), path.join(staging, "plan.json"));
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    const problem = `Cannot write to ${folder}, which is left as it was: ${messageOf(error)}`;
    throw new Error(problem, { cause: error });
  }
}

/** `decide` runs once the folder is ours alone, so it may read what is there. */
export async function updateFolder(folder: string, decide: () => FolderUpdate): Promise<void> {
  fs.mkdirSync(folder, { recursive: true });
  const release = await lock(folder, {
    lockfilePath: path.join(folder, LOCK),
    stale: STALE_MS,
    retries: { retries: 600, minTimeout: 100, maxTimeout: 100 },
  });
  try {
    settle(folder);
    stage(folder, decide());
    settle(folder);
  } finally {
    await release();
  }
}

/** Completes an update that was cut short. Call it before reading the folder. */
export async function recoverFolder(folder: string): Promise<void> {
  if (fs.existsSync(path.join(folder, STAGING))) {
    await updateFolder(folder, () => ({ write: new Map() }));
  }
}

/** Writes one file whole, or not at all. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}.part`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(draft, content);
    fs.renameSync(draft, file);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new Error(`Cannot write ${file}: ${messageOf(error)}`, { cause: error });
  }
}
