import type { MimeBundle } from "../../host.js";
import type { DisplayMessages } from "../../notebook/jupyter-global.js";
import type { CellOutput } from "../threads.js";

/** The messages of the protocol behind the global `Jupyter`. */
export function displayMessages(emit: (output: CellOutput) => void): DisplayMessages {
  function show(type: "display_data" | "update_display_data", data: MimeBundle, id?: string): void {
    const transient = id === undefined ? undefined : { display_id: id };
    emit({ type, content: { data, metadata: {}, transient } });
  }
  return {
    display: (bundle, id) => show("display_data", bundle, id),
    update: (bundle, id) => show("update_display_data", bundle, id),
    clear: (wait) => emit({ type: "clear_output", content: { wait } }),
  };
}
