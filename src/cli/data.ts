import type { Command } from "commander";
import type { ImportFlags } from "./data/import.js";
import { dataOption } from "./common-flags.js";

export function addData(program: Command): void {
  const data = program.command("data").description("fill and inspect the folder of raw data");
  data
    .command("fetch")
    .description("download from the Human Mortality Database, with your own account")
    .argument("[population...]", "codes such as SWE (default: what the notebooks lack)")
    .addOption(dataOption())
    .action(async (codes: string[], flags: { data?: string }) => {
      await (await import("./data/fetch.js")).fetchData(codes, flags);
    });
  data
    .command("import")
    .description("validate HMD's zips or text files, or another source's, and copy them in")
    .argument("<path...>", "zips, files or folders")
    .addOption(dataOption())
    .option("--source <name>", "the subfolder, to keep one download apart from another", "hmd")
    .option("--code <code>", "the population, for a file that does not tell")
    .action(async (paths: string[], flags: ImportFlags, command: Command) => {
      // Without the flag, a file in a folder such as hmd-2008/ keeps that source.
      const source = command.getOptionValueSource("source") === "cli" ? flags.source : undefined;
      await (await import("./data/import.js")).importData(paths, { ...flags, source });
    });
  data
    .command("list")
    .description("show what the folder holds, and what each notebook lacks")
    .addOption(dataOption())
    .action(async (flags: { data?: string }) => {
      await (await import("./data/list.js")).listData(flags);
    });
}
