import { withSvg } from "../display/node/svg.js";
import { messageOf } from "../errors.js";
import type { MimeBundle } from "../host.js";

/** Sends a cell's outputs in the order they were made, although a chart takes a while to draw. */
export interface Outbox {
  add(send: () => void): void;
  /** Adds a bundle, which gains an SVG if it is a chart. */
  addBundle(bundle: MimeBundle, send: (bundle: MimeBundle) => void): void;
  /** Sends all that waits, drawn or not. An interrupt may have cut a drawing short. */
  flush(): void;
}

interface Slot {
  ready: boolean;
  send: () => void;
}

export function createOutbox(): Outbox {
  let slots: Slot[] = [];
  let sending = false;

  function sendReady(): void {
    const firstUnready = slots.findIndex(({ ready }) => !ready);
    const ready = slots.splice(0, firstUnready < 0 ? slots.length : firstUnready);
    sending = true;
    try {
      for (const { send } of ready) send();
    } finally {
      sending = false;
    }
  }

  return {
    add(send) {
      // What is added by a send is a part of it, and keeps its place.
      if (sending || slots.length === 0) send();
      else slots.push({ ready: true, send });
    },

    addBundle(bundle, send) {
      let complete = bundle;
      const slot = { ready: false, send: () => send(complete) };
      slots.push(slot);
      void withSvg(bundle)
        .catch((error: unknown) => ({
          "text/plain": `The chart cannot be drawn: ${messageOf(error)}`,
        }))
        .then((drawn) => {
          complete = drawn;
          slot.ready = true;
          sendReady();
        });
    },

    flush() {
      slots = slots.map(({ send }) => ({ ready: true, send }));
      sendReady();
    },
  };
}
