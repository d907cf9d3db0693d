import path from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../errors.js";
import type { FormatName } from "../export/export-notebook.js";
import type { NotebookRun } from "../report/run-all.js";
import { warn } from "../warnings.js";
import {
  dataOption,
  noCacheOption,
  paramOption,
  strictOption,
  timeoutOption,
} from "./common-flags.js";
import type { RunFlags } from "./run-notebooks.js";
import { withWarnings } from "./warning-log.js";

interface ExportFlags extends RunFlags {
  to: FormatName;
  out?: string;
  code?: boolean;
  referenceDoc?: string;
}

async function wordStylesFor(
  run: NotebookRun,
  flags: ExportFlags,
  target: string,
): Promise<Uint8Array | undefined> {
  const { referenceDocOf } = await import("../export/export-notebook.js");
  const { readReferenceDoc } = await import("../export/formats/word-styles.js");
  const file = flags.referenceDoc;
  if (flags.to !== "docx") {
    if (file !== undefined)
      warn("--reference-doc has no effect, since it gives the styles of a Word file.");
    return undefined;
  }
  const found =
    file === undefined ? referenceDocOf(run.executed) : { file, bytes: readReferenceDoc(file) };
  if (found && path.resolve(found.file) === target) {
    throw new InputError("The export would replace its own reference document.", {
      file: found.file,
      hint: "Give another name with --out.",
    });
  }
  return found?.bytes;
}

async function exportNotebook(
  wanted: string,
  flags: ExportFlags,
  beforeWriting: () => void,
): Promise<void> {
  const { openProject, selectNotebooks } = await import("../report/project.js");
  const { dataFolder } = await import("../notebook/node/location.js");
  const { createRunner, describeRun } = await import("./run-notebooks.js");
  const { findConverters, formats, manuscriptFiles } = await import("../export/export-notebook.js");
  const { destinationOf, writeFile, writeFolder } = await import("../export/destination.js");
  const { to, out, code = false } = flags;
  const { isFolder } = formats[to];
  const project = openProject(process.cwd());
  const locations = selectNotebooks(project, [wanted]);
  const destination = destinationOf({
    name: locations[0].name,
    ending: to,
    isFolder,
    project: project.folder,
    out,
  });
  const target = path.join(destination.folder, destination.fileName);
  const converters = await findConverters(to);

  const [run] = await createRunner(project, flags).run(locations);
  const files = await manuscriptFiles(run, {
    ...converters,
    to,
    code,
    fileName: destination.fileName,
    project: project.folder,
    dataFolder: dataFolder(flags.data, project.folder),
    referenceDoc: await wordStylesFor(run, flags, target),
  });
  beforeWriting();
  if (isFolder) await writeFolder(destination, files);
  else writeFile(destination, files);

  console.log(describeRun(run));
  console.log(`The manuscript is ${target}`);
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("run a notebook and write its report as a manuscript")
    .argument("<notebook>", "a name or a path")
    .addOption(
      new Option("--to <format>", "the manuscript's format")
        .choices(["pdf", "docx", "tex", "md"])
        .makeOptionMandatory(),
    )
    .option("--out <path>", "a file or a folder (default: one under exports/)")
    .option("--code", "include the code of the cells")
    .option("--reference-doc <file>", "a journal's Word file, whose styles are taken")
    .addOption(dataOption())
    .addOption(paramOption())
    .addOption(strictOption())
    .addOption(noCacheOption())
    .addOption(timeoutOption())
    .action((wanted: string, flags: ExportFlags) =>
      withWarnings(flags, (enforce) => exportNotebook(wanted, flags, enforce)),
    );
}
