import { existsSync } from "node:fs";
import { Option, type Command } from "commander";
import { InputError } from "../errors.js";

interface ConvertFlags {
  to?: "ipynb" | "ts";
  out?: string;
  force?: boolean;
}

async function convert(wanted: string, flags: ConvertFlags): Promise<void> {
  const { hasContent, writeWhole } = await import("../files/folder-update.js");
  const { toIpynb } = await import("../notebook/ipynb.js");
  const { shownPath } = await import("../notebook/node/files.js");
  const { loadNotebook } = await import("../notebook/node/load.js");
  const { writePercent } = await import("../notebook/percent.js");
  const { openProject, selectNotebooks } = await import("../report/project.js");
  const project = openProject(process.cwd());
  const [location] = selectNotebooks(project, [wanted]);
  const notebook = await loadNotebook(location);

  const named = /\.(ts|ipynb)$/.exec(flags.out ?? "")?.[1];
  const to = flags.to ?? named ?? (location.file.endsWith(".ts") ? "ipynb" : "ts");
  const text = to === "ts" ? writePercent(notebook) : toIpynb(notebook);
  if (flags.out === "-") return void process.stdout.write(text);
  const isShipped = project.shipped && project.notebooks.includes(location);
  const stem = isShipped ? location.name : location.file.replace(/\.\w+$/, "");
  const out = flags.out ?? shownPath(`${stem}.${to}`);
  if (flags.out === undefined && !flags.force && existsSync(out) && !hasContent(out, text)) {
    const hint = "Replace it with --force, or name another with --out.";
    throw new InputError("This file exists, with other content.", { file: out, hint });
  }
  writeWhole(out, text);
  console.log(out);
}

export function addConvert(program: Command): void {
  program
    .command("convert")
    .description("turn a .ts notebook into .ipynb, or back")
    .argument("<notebook>", "a name or a path")
    .addOption(new Option("--to <format>", "default: the other one").choices(["ipynb", "ts"]))
    .option("--out <path>", "the file to write, or - for standard output (default: beside it)")
    .option("--force", "replace the file beside it even if that differs")
    .action(convert);
}
