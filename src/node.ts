// The package's entry under Node.
import "./entries/node-host.js";

export * from "./index.js";
