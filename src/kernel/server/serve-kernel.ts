import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../../errors.js";
import { startLanguage } from "../language/client.js";
import { log } from "../log.js";
import { whenOrphaned } from "../orphan.js";
import type { ServerData } from "../threads.js";
import { openChannels, type RequestChannel } from "./channels.js";
import { createExecution } from "./execution.js";
import { gatherStreams } from "./publisher.js";
import { kernelInfo, queryHandlers, type Handlers } from "./queries.js";
import type { Content, Request } from "./wire.js";

/** Milliseconds after an error in which the rest of a "Run all" can arrive, to be aborted. */
const abortWindow = 50;

/** Answers Jupyter until it asks for a shutdown, or dies. */
export async function serve({ connectionFile, cells }: ServerData): Promise<void> {
  const channels = await openChannels(connectionFile);
  const publish = gatherStreams(channels.publish);
  const language = startLanguage();
  const execution = createExecution(cells, publish, language);
  const waiting = new Set<Request>();
  let aborted = new Set<Request>();
  let stop: () => void;
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });

  async function execute(request: Request): Promise<Content> {
    if (aborted.has(request)) return { status: "aborted" };
    const reply = await execution.execute(request);
    const { stop_on_error, silent } = request.content;
    if (reply.status === "error" && stop_on_error !== false && !silent) {
      await sleep(abortWindow);
      aborted = new Set(waiting);
    }
    return reply;
  }

  function shutdown({ content }: Request): Content {
    return { status: "ok", restart: content.restart === true };
  }

  const shellHandlers: Handlers = {
    ...queryHandlers(language, execution.history),
    execute_request: execute,
    shutdown_request: shutdown,
  };
  const controlHandlers: Handlers = {
    kernel_info_request: kernelInfo,
    shutdown_request: shutdown,
    interrupt_request() {
      void execution.interrupt();
      return { status: "ok" };
    },
  };

  async function answer(request: Request, channel: RequestChannel, handlers: Handlers) {
    const type = request.header.msg_type;
    const handler = Object.hasOwn(handlers, type) ? handlers[type] : undefined;
    publish("status", { execution_state: "busy" }, request);
    try {
      if (handler) await channel.reply(request, await handler(request));
      // There are no widgets, and the protocol asks that an unknown comm be closed at once.
      else if (type === "comm_open") publish("comm_close", request.content, request);
      else log(`A message of the unknown type ${type} was ignored.`);
    } catch (error) {
      const failure = { ename: "KernelError", evalue: messageOf(error), traceback: [] };
      await channel.reply(request, { status: "error", ...failure });
    }
    publish("status", { execution_state: "idle" }, request);
    if (type === "shutdown_request") stop();
  }

  /** Takes requests off the socket as they come, and answers them one at a time. */
  async function listen(channel: RequestChannel, handlers: Handlers): Promise<void> {
    let turn = Promise.resolve();
    for await (const request of channel.requests) {
      waiting.add(request);
      turn = turn.then(() => {
        waiting.delete(request);
        return answer(request, channel, handlers);
      });
    }
  }

  publish("status", { execution_state: "starting" });
  whenOrphaned(() => stop());
  await Promise.race([
    stopped,
    listen(channels.shell, shellHandlers),
    listen(channels.control, controlHandlers),
  ]);
  await channels.close();
}
