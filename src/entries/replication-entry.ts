// `modal-age/replication` under Node.
import "./node-host.js";

export * from "../replication/index.js";
