import { statSync } from "node:fs";
import type { Command } from "commander";
import { InputError } from "../errors.js";

async function init(folder: string): Promise<void> {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new InputError("This is a file, not a folder.", { file: folder });
  }
  const { written, kept } = await (await import("../report/starter.js")).writeStarter(folder);
  for (const name of written) console.log(`created ${name}`);
  for (const name of kept) console.log(`kept    ${name}, which was already there`);
  console.error(`Next, in ${folder}: npm install, then npx modal-age serve`);
}

export function addInit(program: Command): void {
  program.command("init").description("start a replication project").argument("<dir>").action(init);
}
