import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repository = path.resolve(fileURLToPath(new URL("../..", import.meta.url)));
export const bin = path.join(repository, "bin/modal-age.js");

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Writes files, given by relative path, into a folder. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
}

/** A temporary folder with these files, removed when the test file ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), "modal-age-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Runs the compiled command. It sees no data folder unless the test gives it one. */
export function modalAge(args: string[], { cwd = repository, env = {} } = {}) {
  const options = { cwd, env: { ...process.env, MODAL_AGE_DATA: "", ...env }, maxBuffer: 2 ** 28 };
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [bin, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}
