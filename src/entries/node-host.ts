// Gives the library a host where nobody set one: under stock tslab, or in a plain script.
import { setFallbackHost } from "../host.js";
import { createScriptHost, createTslabHost } from "../kernel/host/fallback.js";
import { adoptTslab } from "../kernel/tslab/adopt.js";
import { runningTslab } from "../kernel/tslab/internals.js";

// Adopted at once rather than at the first display, so that no later cell goes unseen.
const jupyter = runningTslab();
const tslab = jupyter && adoptTslab(jupyter);
setFallbackHost(() => (tslab ? createTslabHost(tslab) : createScriptHost()));
