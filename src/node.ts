// The package's entry under Node.
import { setFallbackHost } from "./host.js";
import { createScriptHost, createTslabHost } from "./kernel/host/fallback.js";
import { adoptTslab } from "./kernel/tslab/adopt.js";
import { runningTslab } from "./kernel/tslab/internals.js";

export * from "./index.js";

// Adopted at once rather than at the first display, so that no later cell goes unseen.
const jupyter = runningTslab();
const tslab = jupyter && adoptTslab(jupyter);
setFallbackHost(() => (tslab ? createTslabHost(tslab) : createScriptHost()));
