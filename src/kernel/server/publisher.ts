import type { Channels } from "./channels.js";
import type { Request } from "./wire.js";

/** Milliseconds for which text waits for more, since Jupyter's server throttles a flood. */
const gatherTime = 50;
const largestText = 2 ** 16;

/** Joins consecutive writes to one stream into one message. Nothing overtakes anything. */
export function gatherStreams(publish: Channels["publish"]): Channels["publish"] {
  let held: { name: string; text: string; parent: Request | undefined } | undefined;
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    if (!held) return;
    clearTimeout(timer);
    publish("stream", { name: held.name, text: held.text }, held.parent);
    held = undefined;
  }

  return (type, content, parent) => {
    if (type !== "stream") {
      flush();
      publish(type, content, parent);
      return;
    }
    const { name, text } = content as { name: string; text: string };
    if (held?.name !== name || held.parent !== parent || held.text.length > largestText) flush();
    if (!held) timer = setTimeout(flush, gatherTime);
    held = { name, text: (held?.text ?? "") + text, parent };
  };
}
