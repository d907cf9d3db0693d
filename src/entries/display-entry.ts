// `modal-age/display` under Node.
import "./node-host.js";

export * from "../display/index.js";
