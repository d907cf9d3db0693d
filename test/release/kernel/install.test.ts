import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { jupyterDataFolder } from "../../../src/kernel/install.js";
import { modalAge, scratch } from "../../support/cli.js";

const install = (folder, ...flags) =>
  modalAge(["kernel", "install", ...flags], { env: { JUPYTER_DATA_DIR: folder, PATH: "" } });

test.each([
  ["linux", {}, "/home/.local/share/jupyter"],
  ["linux", { XDG_DATA_HOME: "/xdg" }, "/xdg/jupyter"],
  ["linux", { XDG_DATA_HOME: "/xdg", JUPYTER_DATA_DIR: "/own" }, "/own"],
  ["darwin", { XDG_DATA_HOME: "/xdg" }, "/home/Library/Jupyter"],
  ["darwin", { JUPYTER_PLATFORM_DIRS: "1" }, "/home/Library/Application Support/jupyter"],
  ["win32", { APPDATA: "C:\\Roaming" }, "C:\\Roaming\\jupyter"],
  ["win32", { JUPYTER_PLATFORM_DIRS: "1", LOCALAPPDATA: "C:\\Local" }, "C:\\Local\\jupyter"],
  ["win32", {}, "\\home\\.jupyter\\data"],
])("on %s with %j, Jupyter's data folder is %s", (platform, env, folder) => {
  expect(jupyterDataFolder({ platform, env, home: "/home" })).toBe(folder);
});

test("install needs nothing on the PATH, and registers tslab only if asked", async () => {
  const folder = scratch();
  const kernels = path.join(folder, "kernels");
  expect(await install(folder)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(kernels),
  });
  expect(readdirSync(kernels)).toEqual(["modal-age"]);

  await install(folder, "--tslab");
  expect(readdirSync(kernels)).toEqual(["modal-age", "modal-age-tslab"]);
  for (const name of readdirSync(kernels)) {
    const { argv } = JSON.parse(readFileSync(path.join(kernels, name, "kernel.json"), "utf8"));
    const files = argv.filter((word) => !/^(--|\{)/.test(word));
    expect(files.filter((file) => !path.isAbsolute(file) || !existsSync(file))).toEqual([]);
  }
});

test("a folder that cannot be written is bad input, with a way out", async () => {
  const { code, stderr } = await install(path.join(scratch({ file: "" }), "file"));
  expect(code).toBe(2);
  expect(stderr).toContain("JUPYTER_DATA_DIR");
});
