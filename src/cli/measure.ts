import type { Command } from "commander";

export function addMeasure(program: Command): void {
  program.command("measure", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
