import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";

/** Gives the tests one empty folder, where the first that needs the site builds it. */
export default function provideSiteFolder({ provide }) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "modal-age-site-"));
  provide("siteFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
