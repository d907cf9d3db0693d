// What the kernel's two threads say to each other. Cells run on the main thread, as in a build.
// The sockets live on another, so that the heartbeat and interrupts get through while a cell loops.
import type { MessagePort } from "node:worker_threads";
import type { MimeBundle } from "../host.js";

/** An output, as the type and content of the message that publishes it. */
export type CellOutput =
  | { type: "stream"; content: { name: "stdout" | "stderr"; text: string } }
  | { type: "clear_output"; content: { wait: boolean } }
  | {
      type: "display_data" | "update_display_data";
      content: { data: MimeBundle; metadata: object; transient?: { display_id: string } };
    };

/** An error, in the protocol's terms. */
export interface Failure {
  ename: string;
  evalue: string;
  traceback: string[];
}

export interface Outcome {
  /** The value of the last expression, if there is one to show. */
  result?: MimeBundle;
  failure?: Failure;
}

/** A cell to run. Only some front ends send its tags. */
export interface CellRequest {
  code: string;
  name: string;
  tags?: readonly unknown[];
}

export type ToCells = ({ kind: "run" } & CellRequest) | { kind: "interrupt" };

export type FromCells =
  /** The compiler has loaded. Until then an interrupt would unwind the kernel itself. */
  | { kind: "ready" }
  | { kind: "output"; output: CellOutput }
  | { kind: "done"; outcome: Outcome }
  /** The process got SIGINT, which only the main thread hears. */
  | { kind: "signal" };

export interface ServerData {
  connectionFile: string;
  cells: MessagePort;
}
