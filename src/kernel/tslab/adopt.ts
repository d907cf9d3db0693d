import type { MimeBundle } from "../../host.js";
import { createOutbox } from "../outbox.js";
import { queueSends } from "../send-queue.js";
import type { JupyterModule, Socket } from "./internals.js";

/** What the library needs of a running tslab. */
export interface AdoptedTslab {
  display: (bundle: MimeBundle) => void;
  /** The source of each cell that has started since the adoption, oldest first. */
  cells: readonly string[];
  /** Whether the adoption came from inside a cell, as under stock tslab. */
  startedLate: boolean;
}

// On tslab's own module, so that the launcher and any copy of the library share one adoption.
const slot = Symbol.for("modal-age.tslab");

/** Milliseconds for the reply to a shutdown to leave the queue. */
const lastSends = 20;

/** Stand-ins for sockets, whose sends take turns. tslab drops a message when two overlap. */
function createQueues(inOrder: (send: () => void) => void): (socket: Socket) => Socket {
  const queues = new Map<Socket, Socket>();
  return (socket) => {
    const known = queues.get(socket);
    if (known) return known;
    socket.sendHighWaterMark = 0;
    const send = queueSends((frames: unknown[]) => socket.send(frames));
    const queue: Socket = {
      send: (frames) => new Promise((resolve) => inOrder(() => resolve(send(frames)))),
      close: () => socket.close(),
    };
    queues.set(socket, queue).set(queue, queue);
    return queue;
  };
}

function patch(jupyter: JupyterModule): AdoptedTslab {
  const outbox = createOutbox();
  const queued = createQueues((send) => outbox.add(send));
  const cells: string[] = [];

  const server = jupyter.ZmqServer.prototype;
  const { publishStatus, handleShellMessage, close } = server;
  server.publishStatus = function (status, parent) {
    this.iopub = queued(this.iopub);
    publishStatus.call(this, status, parent);
  };
  server.handleShellMessage = function (socket, ...frames) {
    return handleShellMessage.call(this, queued(socket), ...frames);
  };
  server.close = function () {
    setTimeout(() => close.call(this), lastSends);
  };

  const handler = jupyter.JupyterHandlerImpl.prototype;
  const { handleExecuteImpl } = handler;
  handler.handleExecuteImpl = function (request, ...writers) {
    cells.push(request.code);
    return handleExecuteImpl.call(this, request, ...writers);
  };

  return {
    cells,
    startedLate: Boolean(jupyter.lastWriteDisplayData),
    display(bundle) {
      const write = jupyter.lastWriteDisplayData;
      outbox.addBundle(bundle, (data) => write?.({ data, metadata: {} }, false));
    },
  };
}

/** Makes tslab queue its sends, wait for charts before it goes idle, and tell us what it runs. */
export function adoptTslab(jupyter: JupyterModule & { [slot]?: AdoptedTslab }): AdoptedTslab {
  jupyter[slot] ??= patch(jupyter);
  return jupyter[slot];
}
