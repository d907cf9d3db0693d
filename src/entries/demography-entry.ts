// `modal-age/demography` under Node.
import "./node-host.js";

export * from "../demography/index.js";
