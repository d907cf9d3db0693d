// The worker of a live page: the build's own cell runner, with the page's files for a disk.
import { messageOf } from "../errors.js";
import * as library from "../index.js";
import { openNotebook, type OpenNotebook } from "./live/worker-notebook.js";
import type { Reply, Request } from "./live/worker-messages.js";

let opened: OpenNotebook | undefined;

async function answer({ kind, ask }: Request): Promise<unknown> {
  if (kind === "open") {
    opened = openNotebook(ask);
    return Object.keys(library);
  }
  if (kind === "addFiles") return opened?.addFiles(ask);
  return kind === "run" ? opened?.run(ask) : opened?.finish();
}

const reply = (message: Reply): void => postMessage(message);
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  answer(data)
    .then((result) => reply({ answer: result }))
    .catch((error: unknown) => reply({ error: messageOf(error) }));
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  opened?.fail(event.reason);
});
addEventListener("error", (event) => {
  event.preventDefault();
  opened?.fail(event.error);
});
