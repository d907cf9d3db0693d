// The kernel's entry, which Jupyter starts with the path of a connection file.
import { MessageChannel, Worker } from "node:worker_threads";
import { log } from "./log.js";
import type { ServerData } from "./threads.js";

// A cell gets a `process.exit` that throws instead.
const exit = process.exit.bind(process);
const { port1: cells, port2: server } = new MessageChannel();
const workerData: ServerData = { connectionFile: process.argv[2], cells };

new Worker(new URL("server/server-thread.js", import.meta.url), {
  workerData,
  transferList: [cells],
})
  .on("message", () => exit(0))
  .on("error", (error: Error) => {
    log(`The kernel stopped: ${error.message}`);
    exit(1);
  });

// Imported only now, so that the compiler loads while the other thread binds its sockets.
const { runCells } = await import("./cells/run-cells.js");
await runCells(server);
