import { setTimeout as wait } from "node:timers/promises";
import type { Command } from "commander";
import { messageOf } from "../errors.js";
import {
  dataOption,
  noCacheOption,
  outOption,
  strictOption,
  timeoutOption,
  wholeNumber,
} from "./common-flags.js";
import type { RunFlags } from "./run-notebooks.js";
import { withWarnings } from "./warning-log.js";

interface ServeFlags extends RunFlags {
  out?: string;
  port: number;
}

const POLL_MS = 100;
/** Open pages have the processor to themselves for this long after a build. */
const RELOAD_MS = 700;

async function serve(flags: ServeFlags): Promise<void> {
  const { dataFolder } = await import("../notebook/node/location.js");
  const { openProject } = await import("../report/project.js");
  const { createRebuilder } = await import("../report/serve/rebuilder.js");
  const { serveSite } = await import("../report/serve/server.js");
  const { createRunner, siteFolder } = await import("./run-notebooks.js");
  const project = openProject(process.cwd());
  const out = siteFolder(project, flags.out);
  const server = await serveSite(out, flags.port);
  const runner = createRunner(project, flags);
  const rebuild = createRebuilder({
    project: project.folder,
    dataFolder: dataFolder(flags.data, project.folder),
    out,
    cache: runner.cache,
    run: runner.run,
  });
  async function update(): Promise<void> {
    try {
      if (!(await withWarnings(flags, rebuild))) return;
      server.announce();
      console.error("Built.");
    } catch (error) {
      server.announce(messageOf(error));
      console.error(`error: ${messageOf(error)}`);
    }
    setTimeout(runner.warmUp, RELOAD_MS);
  }
  await update();
  console.log(`Serving ${server.url} (Ctrl-C stops it)`);
  for (;;) await wait(POLL_MS).then(update);
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the site on 127.0.0.1, and rebuild it on each save")
    .option("--port <number>", "0 takes any free one", wholeNumber(0, 65535), 4600)
    .addOption(dataOption())
    .addOption(outOption())
    .addOption(strictOption())
    .addOption(noCacheOption())
    .addOption(timeoutOption())
    .action(serve);
}
