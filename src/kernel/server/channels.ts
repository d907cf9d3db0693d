import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import type * as ZeroMq from "zeromq";
import { messageOf } from "../../errors.js";
import { log } from "../log.js";
import { queueSends } from "../send-queue.js";
import { createWire, type Request } from "./wire.js";

// `import` would first scan the package for its exports, which delays the start.
const { Reply, Router, XPublisher } = createRequire(import.meta.url)("zeromq") as typeof ZeroMq;

/** Milliseconds that the first request waits for its sender to subscribe to the outputs. */
const subscriptionWait = 500;

type SocketName = "shell" | "control" | "iopub" | "stdin" | "hb";

/** The file in which Jupyter tells a kernel where to listen. */
interface Connection extends Record<`${SocketName}_port`, number> {
  transport: "tcp" | "ipc";
  ip: string;
  key: string;
  signature_scheme?: string;
}

export interface RequestChannel {
  requests: AsyncIterable<Request>;
  reply(request: Request, content: object): Promise<void>;
}

export interface Channels {
  shell: RequestChannel;
  control: RequestChannel;
  /** Broadcasts to every front end, in the order of the calls. */
  publish: (type: string, content: object, parent?: Request) => void;
  /** Closes the sockets once what was published has left. */
  close(): Promise<void>;
}

/** Binds the five sockets of a connection file, and echoes the heartbeat. */
export async function openChannels(connectionFile: string): Promise<Channels> {
  const connection = JSON.parse(readFileSync(connectionFile, "utf8")) as Connection;
  const wire = createWire(connection.key, connection.signature_scheme);
  // At its high-water mark a socket drops messages, so there is none.
  const options = { linger: 500, sendHighWaterMark: 0, ipv6: connection.ip.includes(":") };
  const sockets = {
    iopub: new XPublisher(options),
    shell: new Router({ ...options, handover: true }),
    control: new Router({ ...options, handover: true }),
    stdin: new Router(options),
    hb: new Reply(options),
  };
  await Promise.all(
    Object.entries(sockets).map(([name, socket]) => {
      const { transport, ip, [`${name as SocketName}_port` as const]: port } = connection;
      return socket.bind(`${transport}://${ip}${transport === "ipc" ? "-" : ":"}${port}`);
    }),
  );

  // A client's sockets connect one by one, and what is published before it subscribes is lost.
  const subscribed = sockets.iopub.receive().catch(() => undefined);
  let audience: Promise<unknown> | undefined;

  async function* requestsOn(socket: ZeroMq.Router): AsyncIterable<Request> {
    for await (const frames of socket) {
      audience ??= Promise.race([subscribed, sleep(subscriptionWait)]);
      await audience;
      try {
        yield wire.decode(frames);
      } catch (error) {
        log(`A message was dropped: ${messageOf(error)}.`);
      }
    }
  }

  function requestChannel(socket: ZeroMq.Router): RequestChannel {
    const send = queueSends((frames: (Buffer | string)[]) => socket.send(frames));
    return {
      requests: requestsOn(socket),
      reply(request, content) {
        const type = request.header.msg_type.replace(/_request$/, "_reply");
        return send([...request.route, ...wire.encode(type, content, request)]);
      },
    };
  }

  async function echoHeartbeat(): Promise<void> {
    for await (const frames of sockets.hb) await sockets.hb.send(frames);
  }
  echoHeartbeat().catch((error: unknown) => log(`The heartbeat stopped: ${messageOf(error)}`));

  const broadcast = queueSends((frames: string[]) => sockets.iopub.send(frames));
  let published = Promise.resolve();
  return {
    shell: requestChannel(sockets.shell),
    control: requestChannel(sockets.control),
    publish(type, content, parent) {
      if (!sockets.iopub.closed)
        published = broadcast([type, ...wire.encode(type, content, parent)]);
    },
    async close() {
      await published;
      for (const socket of Object.values(sockets)) socket.close();
    },
  };
}
