import { messageOf } from "../errors.js";
import { log } from "./log.js";

/** ZeroMQ allows a socket one send at a time and throws at a second, so each waits for the last. */
export function queueSends<Frames>(
  send: (frames: Frames) => Promise<void>,
): (frames: Frames) => Promise<void> {
  let last = Promise.resolve();
  return (frames) => {
    last = last
      .then(() => send(frames))
      .catch((error: unknown) => log(`A message was not sent: ${messageOf(error)}`));
    return last;
  };
}
