// A front end written from the protocol's text. It shares no code with the kernel, and needs no Python.
import { spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Request, Subscriber } from "zeromq";
import { scratch } from "../cli.js";

async function freePorts(names: string[]) {
  const servers = names.map(() => net.createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as net.AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return Object.fromEntries(names.map((name, index) => [`${name}_port`, ports[index]]));
}

/** A new connection file, and the command with which Jupyter would start a kernel on it. */
export async function kernelCommand(jupyterData: string, name: string) {
  const ports = await freePorts(["shell", "control", "iopub", "stdin", "hb"]);
  const connection = { ...ports, transport: "tcp", ip: "127.0.0.1", key: randomUUID() };
  const file = path.join(scratch(), "connection.json");
  writeFileSync(file, JSON.stringify({ ...connection, signature_scheme: "hmac-sha256" }));
  const spec = JSON.parse(
    readFileSync(path.join(jupyterData, "kernels", name, "kernel.json"), "utf8"),
  );
  return { connection, argv: spec.argv.map((word) => word.replace("{connection_file}", file)) };
}

const sign = (key, parts) =>
  parts.reduce((h, part) => h.update(part), createHmac("sha256", key)).digest("hex");

export async function connect(connection) {
  const options = { linger: 0, receiveHighWaterMark: 0, reconnectInterval: 10 };
  const sockets = {
    shell: new Dealer(options),
    control: new Dealer(options),
    iopub: new Subscriber(options),
    hb: new Request(options),
  };
  sockets.iopub.subscribe();
  for (const [name, socket] of Object.entries(sockets)) {
    socket.connect(`tcp://127.0.0.1:${connection[`${name}_port`]}`);
  }

  /** Emits each message under its channel and its parent's id. */
  const messages = new EventEmitter().setMaxListeners(0);
  for (const channel of ["shell", "control", "iopub"]) {
    (async () => {
      for await (const frames of sockets[channel]) {
        const [signature, ...parts] = frames.map(String).slice(-5);
        if (signature !== sign(connection.key, parts))
          throw new Error("A reply is wrongly signed.");
        const [header, parent, , content] = parts.map((part) => JSON.parse(part));
        messages.emit(`${channel} ${parent.msg_id}`, { type: header.msg_type, ...content });
      }
    })();
  }

  let sending = Promise.resolve();
  const sendFrames = (frames, channel = "shell") =>
    (sending = sending.then(() => sockets[channel].send(frames)));

  /** Sends a request. `published` fills as it runs, and `done` settles at its reply and idle. */
  function request(
    type,
    content = {},
    { channel = "shell", key = connection.key, metadata = {} } = {},
  ) {
    const id = randomUUID();
    const header = {
      msg_id: id,
      msg_type: type,
      session: "test",
      username: "test",
      version: "5.3",
    };
    const parts = [header, {}, metadata, content].map((part) => JSON.stringify(part));
    const frames = ["<IDS|MSG>", sign(key, parts), ...parts];
    const published = [];
    const idle = new Promise<void>((resolve) => {
      messages.on(`iopub ${id}`, (message) => {
        published.push(message);
        if (message.execution_state === "idle") resolve();
      });
    });
    const done = Promise.all([once(messages, `${channel} ${id}`), idle]).then(([[reply]]) => {
      const outputs = published.filter(({ type }) => type !== "status" && type !== "execute_input");
      const text = (name) =>
        outputs
          .filter((out) => out.name === name)
          .map((out) => out.text)
          .join("");
      const result = outputs.find(({ type }) => type === "execute_result")?.data["text/plain"];
      return { reply, published, outputs, result, stdout: text("stdout"), stderr: text("stderr") };
    });
    sendFrames(frames, channel);
    return { frames, published, idle, done };
  }

  // A subscriber misses what is published before it has joined, so ask until an answer is whole.
  while (!(await Promise.race([request("kernel_info_request").done, sleep(250)])));

  return {
    request,
    sendFrames,
    ask: async (type, content = {}, options = {}) =>
      (await request(type, content, options).done).reply,
    run: (code, fields = {}) => request("execute_request", { code, ...fields }).done,
    async heartbeat(text) {
      await sockets.hb.send(text);
      return String(await sockets.hb.receive());
    },
    close: () => Object.values(sockets).forEach((socket) => socket.close()),
  };
}

/** Starts an installed kernel as Jupyter would, and connects to it. */
export async function startKernel(
  jupyterData: string,
  name: string,
  { cwd = scratch(), env = {} } = {},
) {
  const { connection, argv } = await kernelCommand(jupyterData, name);
  const child = spawn(argv[0], argv.slice(1), {
    cwd,
    env: { ...process.env, MODAL_AGE_DATA: "", ...env },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const client = await Promise.race([connect(connection), exited.then(() => undefined)]);
  if (!client) throw new Error(`The kernel exited:\n${log}`);
  async function stop() {
    client.close();
    child.kill("SIGKILL");
    await exited;
  }
  return { ...client, child, exited, stop, log: () => log };
}
