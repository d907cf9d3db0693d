import type { MimeBundle } from "../../host.js";
import type { CellOutput } from "../threads.js";

interface Jupyter {
  display: (bundle: MimeBundle, options?: { id?: string }) => void;
  updateDisplay: (bundle: MimeBundle, options?: { id?: string }) => void;
  clearOutput: (options?: { wait?: boolean }) => void;
}

/** The global, as completion and help show it. */
export const jupyterDeclaration = `
/** Jupyter's display messages. Only the modal-age kernel has this global: a build does not. */
declare const Jupyter: {
  /** Shows a MIME bundle, such as \`{ "text/html": "<b>86</b>" }\`. Give an id to update it later. */
  display(bundle: Record<string, unknown>, options?: { id?: string }): void;
  /** Replaces every output that was shown with this id, in whichever cell. */
  updateDisplay(bundle: Record<string, unknown>, options: { id: string }): void;
  /** Clears the cell's outputs: at once, or with \`wait\` when the next output arrives. */
  clearOutput(options?: { wait?: boolean }): void;
};`;

/** A copy of a bundle as the protocol carries it: JSON, with an image's bytes in base64. */
function asJson(bundle: unknown): MimeBundle {
  const entries: [string, unknown][] = Object.entries(bundle ?? {});
  if (entries.length === 0 || entries.some(([type]) => !type.includes("/"))) {
    throw new TypeError('Expected an object keyed by MIME type, such as { "text/plain": "86" }.');
  }
  const encoded = entries.map(([type, value]) => [
    type,
    value instanceof Uint8Array ? Buffer.from(value).toString("base64") : value,
  ]);
  return JSON.parse(JSON.stringify(Object.fromEntries(encoded))) as MimeBundle;
}

export function createJupyterGlobal(emit: (output: CellOutput) => void): Jupyter {
  function show(type: "display_data" | "update_display_data", bundle: MimeBundle, id?: string) {
    const transient = id === undefined ? undefined : { display_id: id };
    emit({ type, content: { data: asJson(bundle), metadata: {}, transient } });
  }
  return {
    display: (bundle, { id } = {}) => show("display_data", bundle, id),
    updateDisplay(bundle, { id } = {}) {
      if (id === undefined) throw new TypeError("updateDisplay needs the output's { id }.");
      show("update_display_data", bundle, id);
    },
    clearOutput: ({ wait = false } = {}) => emit({ type: "clear_output", content: { wait } }),
  };
}
