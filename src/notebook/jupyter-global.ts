import type { MimeBundle } from "../host.js";

/** Jupyter's three display messages, as a kernel sends them or a build acts on them. */
export interface DisplayMessages {
  display(bundle: MimeBundle, id?: string): void;
  update(bundle: MimeBundle, id: string): void;
  clear(wait: boolean): void;
}

interface Jupyter {
  display: (bundle: MimeBundle, options?: { id?: string }) => void;
  updateDisplay: (bundle: MimeBundle, options?: { id?: string }) => void;
  clearOutput: (options?: { wait?: boolean }) => void;
}

const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** A copy of a bundle as the protocol carries it: JSON, with an image's bytes in base64. */
function asJson(bundle: unknown): MimeBundle {
  const entries: [string, unknown][] = Object.entries(bundle ?? {});
  if (entries.length === 0 || entries.some(([type]) => !type.includes("/"))) {
    throw new TypeError('Expected an object keyed by MIME type, such as { "text/plain": "86" }.');
  }
  const encoded = entries.map(([type, value]) => [
    type,
    value instanceof Uint8Array ? toBase64(value) : value,
  ]);
  return JSON.parse(JSON.stringify(Object.fromEntries(encoded))) as MimeBundle;
}

/** The global `Jupyter`, which cells have in a build, in the kernel and in the page. */
export function createJupyterGlobal(messages: DisplayMessages): Jupyter {
  return {
    display: (bundle, { id } = {}) => messages.display(asJson(bundle), id),
    updateDisplay(bundle, { id } = {}) {
      if (id === undefined) throw new TypeError("updateDisplay needs the output's { id }.");
      messages.update(asJson(bundle), id);
    },
    clearOutput: ({ wait = false } = {}) => messages.clear(wait),
  };
}
