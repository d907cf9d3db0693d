import path from "node:path";
import { Option, type Command } from "commander";
import { InputError } from "../errors.js";
import {
  dataOption,
  noCacheOption,
  outOption,
  paramOption,
  strictOption,
  timeoutOption,
} from "./common-flags.js";
import type { RunFlags } from "./run-notebooks.js";
import { withWarnings } from "./warning-log.js";

interface BuildFlags extends RunFlags {
  out?: string;
  record?: boolean;
  solutions: boolean;
  singleFile?: boolean;
}

async function build(wanted: string[], flags: BuildFlags): Promise<void> {
  const { openProject, selectNotebooks } = await import("../report/project.js");
  const { createRunner, describeRun, siteFolder } = await import("./run-notebooks.js");
  const { buildSite } = await import("../report/site/site.js");
  const project = openProject(process.cwd(), wanted);
  const locations = selectNotebooks(project, wanted);
  if (flags.record && project.shipped && locations.some((one) => project.notebooks.includes(one))) {
    throw new InputError("The shipped reports cannot be recorded from here.", {
      hint: "Start a project of your own with `modal-age init DIR`.",
    });
  }
  const runner = createRunner(project, { ...flags, cache: flags.cache && !flags.record });
  const out = siteFolder(project, flags.out);
  const keepOthers = wanted.length > 0;
  const options = { ...flags, project: project.folder, out, keepOthers, cache: runner.cache };
  const runs = await withWarnings(flags, (beforeWriting) =>
    buildSite({ ...options, beforeWriting }, (onDone) => runner.run(locations, { onDone })),
  );
  if (flags.record) await (await import("../report/record.js")).record(project, runs);

  for (const run of runs) console.log(describeRun(run));
  if (flags.record) console.log("Recorded the claims and analysis tables under reports/.");
  const page = runs.length === 1 ? path.join(out, runs[0].location.name) : out;
  console.log(`The site is in ${out}. Open ${path.join(page, "index.html")}`);
}

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("run notebooks and write their reports as a static site")
    .argument("[notebook...]", "names or paths (default: all)")
    .addOption(dataOption())
    .addOption(outOption())
    .addOption(paramOption())
    .addOption(
      new Option("--record", "write claims and analysis tables under reports/").conflicts("param"),
    )
    .option("--single-file", "make each report's index.html self-contained, to send by mail")
    .option("--no-solutions", "leave out the solutions of exercises")
    .addOption(strictOption())
    .addOption(noCacheOption())
    .addOption(timeoutOption())
    .action(build);
}
