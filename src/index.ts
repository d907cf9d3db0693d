// What notebooks import. Every name here is a promise to users: see docs/architecture.md.
export * from "./demography/index.js";
export * from "./data/index.js";
export * from "./display/index.js";
export * from "./replication/index.js";
export { InputError } from "./errors.js";
