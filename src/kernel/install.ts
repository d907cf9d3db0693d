import { mkdirSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { InputError, messageOf } from "../errors.js";
import { packageFolder } from "../notebook/node/package.js";
import { findTslab } from "./tslab/find-tslab.js";

interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  home: string;
}

/** The user's Jupyter data folder, by the rules of `jupyter --data-dir`. */
export function jupyterDataFolder({ platform, env, home }: Machine): string {
  const paths = platform === "win32" ? path.win32 : path.posix;
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  // Jupyter's opt-in to each platform's conventions, which on Linux it follows anyway.
  const native = !/^(no|n|false|off|0|0\.0)$/i.test(env.JUPYTER_PLATFORM_DIRS ?? "no");
  if (platform === "darwin") {
    return paths.join(home, "Library", native ? "Application Support/jupyter" : "Jupyter");
  }
  if (platform === "win32") {
    const base = native ? env.LOCALAPPDATA : env.APPDATA;
    if (base) return paths.join(base, "jupyter");
    return paths.join(env.JUPYTER_CONFIG_DIR || paths.join(home, ".jupyter"), "data");
  }
  return paths.join(env.XDG_DATA_HOME || paths.join(home, ".local/share"), "jupyter");
}

const script = (name: string): string => path.join(packageFolder, "dist/kernel", name);

function writeSpec(name: string, spec: object): string {
  const machine = { platform: process.platform, env: process.env, home: os.homedir() };
  const folder = path.resolve(jupyterDataFolder(machine), "kernels", name);
  const json = JSON.stringify({ ...spec, language: "typescript" }, null, 2);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "kernel.json"), `${json}\n`);
  } catch (error) {
    throw new InputError(`The kernel cannot be installed here (${messageOf(error)}).`, {
      file: folder,
      hint: "Set JUPYTER_DATA_DIR to a folder that you can write to, for Jupyter as well.",
    });
  }
  return folder;
}

/** Registers our kernel with Jupyter, and tslab too if asked. Gives each one's folder by name. */
export function installKernels({ tslab = false } = {}): Record<string, string> {
  const tslabFolder = tslab ? findTslab() : undefined;
  const specs: Record<string, object> = {
    "modal-age": {
      display_name: "TypeScript (modal-age)",
      // An interrupt unwinds a callback half-way, which Node's check would take for corruption.
      argv: [
        process.execPath,
        "--no-force-async-hooks-checks",
        script("main.js"),
        "{connection_file}",
      ],
      interrupt_mode: "message",
    },
  };
  if (tslabFolder !== undefined) {
    specs["modal-age-tslab"] = {
      display_name: "TypeScript (tslab, for modal-age)",
      argv: [process.execPath, script("tslab/launcher.js"), tslabFolder, "{connection_file}"],
    };
  }
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [name, writeSpec(name, spec)]),
  );
}
