// `modal-age/data` under Node.
import "./node-host.js";

export * from "../data/index.js";
