import type { Command } from "commander";

export function addConvert(program: Command): void {
  program.command("convert", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
