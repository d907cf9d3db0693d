import type { Command } from "commander";
import { dataOption, strictOption, timeoutOption } from "./common-flags.js";
import type { RunFlags } from "./run-notebooks.js";
import { withWarnings } from "./warning-log.js";

interface CheckFlags extends RunFlags {
  requireData?: boolean;
}

async function check(wanted: string[], flags: CheckFlags, enforce: () => void): Promise<void> {
  const { tableUses } = await import("../report/article/provenance.js");
  const { driftOf } = await import("../report/check-records.js");
  const { openProject, selectNotebooks } = await import("../report/project.js");
  const { createRunner, describeRun } = await import("./run-notebooks.js");
  const project = openProject(process.cwd(), wanted);
  const runs = await createRunner(project, flags).run(selectNotebooks(project, wanted));

  let moved = 0;
  for (const run of runs) {
    console.log(describeRun(run));
    const drift = await driftOf(run);
    for (const change of drift) console.log(`  ${change.what}: ${change.old} → ${change.new}`);
    moved += drift.length;
  }
  const uses = runs.flatMap(({ executed }) => tableUses(executed));
  const loaded = uses.filter(({ origin }) => origin === "recorded").length;
  console.log(
    moved > 0
      ? `Changes from the record: ${moved}. If they are right, run \`modal-age build --record\`.`
      : "All that was computed agrees with the record.",
  );
  if (loaded > 0) {
    console.log(`Not checked, for lack of raw data: ${loaded} of ${uses.length} analysis tables.`);
  }
  if (moved > 0 || (flags.requireData && loaded > 0)) process.exitCode = 1;
  enforce();
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("recompute, and compare with what is recorded")
    .argument("[notebook...]", "names or paths (default: all)")
    .addOption(dataOption())
    .option("--require-data", "fail if a table could not be recomputed from raw data")
    .addOption(strictOption())
    .addOption(timeoutOption())
    .action((wanted: string[], flags: CheckFlags) =>
      withWarnings(flags, (enforce) => check(wanted, flags, enforce)),
    );
}
