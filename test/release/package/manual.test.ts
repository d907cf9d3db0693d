// Runs each page of the manual from top to bottom, as a reader who copies its blocks would.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, repository, scratch, writeFiles } from "../../support/cli.js";
import { dataFolder, describeWith } from "../../support/needs.js";

const BLOCK = /^(`{3,})(\w*)(?: title="([^"]+)")?\n([^]*?)^\1$/gm;
const OUR_COMMAND = /^(?:npx modal-age|node bin\/modal-age\.js|modal-age)(?= )/;
/** These wait, or need an account. Their own tests run them, and here only their flags are tried. */
const NOT_RUN = /^modal-age (serve|data fetch)\b/;

const read = (page) => readFileSync(path.join(repository, page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(path.join(repository, "docs")).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith(".md"))
  .filter((page) => /^```sh$[^`]*modal-age/m.test(read(page)));

const tools = scratch({ "modal-age": `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` });
chmodSync(path.join(tools, "modal-age"), 0o755);

function run(command, cwd) {
  const env = {
    ...process.env,
    // A project that `init` made has its own data, which the variable would hide.
    MODAL_AGE_DATA: existsSync(path.join(cwd, "data")) ? "" : dataFolder,
    PATH: `${tools}${path.delimiter}${process.env.PATH}`,
    JUPYTER_DATA_DIR: path.join(tools, "jupyter"),
  };
  const { status, stdout, stderr } = spawnSync("sh", ["-c", command], {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, printed: stderr + stdout };
}

/** Runs the lines of one block. It gives what they print, and the folder in which they end. */
function runBlock(lines, start) {
  let cwd = start;
  let printed = "";
  for (const line of lines.replaceAll("\\\n", "").split(/\n| && /)) {
    const command = line.replace(OUR_COMMAND, "modal-age");
    if (command.startsWith("cd ")) cwd = path.join(cwd, command.split(" ")[1]);
    if (NOT_RUN.test(command)) {
      const help = run(`${NOT_RUN.exec(command)[0]} --help`, cwd).printed;
      for (const flag of command.match(/--[\w-]+/g) ?? []) expect(help).toContain(flag);
    } else if (command.startsWith("modal-age ")) {
      const outcome = run(command, cwd);
      expect(outcome.status === 0, `${command}\n${outcome.printed}`).toBe(!/# fails/.test(command));
      printed += outcome.printed;
    }
  }
  return { cwd, printed };
}

/** A line of shown output as a pattern, in which "…" stands for anything. */
function patternOf(line) {
  const escaped = line.trim().replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(escaped.replace(/ +/g, " +").replaceAll("…", ".*"));
}

describeWith(["data"], "the manual", () => {
  test.each(pages)("the commands of %s work, and print what it shows", (page) => {
    const text = read(page);
    let last = { cwd: scratch(), printed: "", end: -1 };
    if (/modal-age .*\bdata\/hmd/.test(text)) symlinkSync(dataFolder, path.join(last.cwd, "data"));
    for (const { 0: block, 2: language, 3: file, 4: content, index } of text.matchAll(BLOCK)) {
      const followsCommands = last.end >= 0 && text.slice(last.end, index).trim() === "";
      if (file) writeFiles(last.cwd, { [file]: content });
      else if (language === "sh")
        last = { ...runBlock(content, last.cwd), end: index + block.length };
      else if (language === "text" && followsCommands) {
        for (const line of content.trim().split("\n"))
          expect(last.printed).toMatch(patternOf(line));
      }
    }
    expect(last.end).toBeGreaterThan(0);
  });
});
