import type { Command } from "commander";

export function addCheck(program: Command): void {
  program.command("check", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
