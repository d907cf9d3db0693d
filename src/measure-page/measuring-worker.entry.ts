// The worker of the measuring page, which runs the command's own code.
import { checkFileSize } from "../data/limits.js";
import { messageOf } from "../errors.js";
import { measureFiles } from "../measure/measure-files.js";
import { withDeathsAsSteps } from "./deaths-chart.js";
import type { Job, Message } from "./page-messages.js";

const send = (message: Message): void => postMessage(message);

async function read(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  checkFileSize(file.size, file.name);
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    const problem = `${file.name} cannot be read. If it is a folder, or has changed since you chose it, choose the files again.`;
    throw new Error(problem, { cause: error });
  }
}

async function work({ files, options }: Job): Promise<void> {
  const contents = await Promise.all(files.map(read));
  const measured = await measureFiles(contents, options, (progress) =>
    send({ kind: "progress", progress }),
  );
  send({ kind: "done", measurement: { ...measured, rows: measured.rows.map(withDeathsAsSteps) } });
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  work(data).catch((error: unknown) => send({ kind: "failed", message: messageOf(error) }));
});
