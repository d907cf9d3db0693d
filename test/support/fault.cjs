// Preloaded into the command, it fails the nth write or rename under the staging folder.
const fs = require("node:fs");

const [method, nth, how] = process.env.FAULT.split(" ");
const original = fs[method];
let calls = 0;
fs[method] = (file, ...rest) => {
  if (String(file).includes(".modal-age-staging") && ++calls === Number(nth)) {
    if (method === "writeFileSync") original(file, "half of it");
    if (how === "kill") process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error("ENOSPC: no space left on device"), { code: "ENOSPC" });
  }
  return original(file, ...rest);
};
