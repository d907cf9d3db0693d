import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";

export default function buildSite({ provide }) {
  const site = mkdtempSync(path.join(os.tmpdir(), "modal-age-site-"));
  const env = { ...process.env, MODAL_AGE_DATA: path.join(site, "no-data") };
  execFileSync(process.execPath, ["bin/modal-age.js", "build", "--out", site], {
    env,
    stdio: "pipe",
  });
  provide("site", site);
  return () => rmSync(site, { recursive: true, force: true });
}
