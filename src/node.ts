// The package's entry under Node.
export * from "./index.js";
