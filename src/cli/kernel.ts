import type { Command } from "commander";

export function addKernel(program: Command): void {
  program
    .command("kernel")
    .description("run notebooks in Jupyter and VS Code")
    .command("install")
    .description("register the kernel modal-age with Jupyter, for this user")
    .option("--tslab", "also register tslab, as modal-age-tslab")
    .action(async (options: { tslab?: boolean }) => {
      const { installKernels } = await import("../kernel/install.js");
      for (const [name, folder] of Object.entries(installKernels(options))) {
        console.log(`Installed the kernel ${name} in ${folder}`);
      }
    });
}
