import { Command, CommanderError } from "commander";
import { InputError, messageOf } from "../errors.js";
import { packageVersion } from "../notebook/node/package.js";
import { addBuild } from "./build.js";
import { addCheck } from "./check.js";
import { addConvert } from "./convert.js";
import { addData } from "./data.js";
import { addExport } from "./export.js";
import { addInit } from "./init.js";
import { addKernel } from "./kernel.js";
import { addMeasure } from "./measure.js";
import { addServe } from "./serve.js";
import { openWarningLog } from "./warning-log.js";

const program = new Command("modal-age")
  .description("Rerun, publish and teach research on the modal age at death.")
  .version(packageVersion)
  .exitOverride();

// Each command imports its machinery only when it runs, so that the others start at once.
const commands = [
  addBuild,
  addCheck,
  addServe,
  addExport,
  addMeasure,
  addData,
  addConvert,
  addKernel,
  addInit,
];
for (const add of commands) add(program);

// A reader such as `head` may close the pipe early. The command still runs to its end, so that its
// files are whole and its exit code is true.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

openWarningLog();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`error: ${messageOf(error)}`);
    if (process.env.MODAL_AGE_DEBUG) console.error(error);
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
