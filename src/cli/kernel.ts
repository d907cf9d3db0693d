import type { Command } from "commander";

export function addKernel(program: Command): void {
  program.command("kernel", { hidden: true }).action(() => {
    throw new Error("This command is not built yet.");
  });
}
