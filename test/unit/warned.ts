import { listenForWarnings } from "../../src/warnings.js";

/** The warnings that a call gives before it returns. */
export function warningsOf(call) {
  const warnings = [];
  const stop = listenForWarnings((warning) => warnings.push(warning));
  try {
    call();
  } finally {
    stop();
  }
  return warnings;
}
