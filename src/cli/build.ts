import type { Command } from "commander";

export function addBuild(program: Command): void {
  program.command("build", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
