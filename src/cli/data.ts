import type { Command } from "commander";

export function addData(program: Command): void {
  program.command("data", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
