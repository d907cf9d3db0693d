import { existsSync } from "node:fs";
import path from "node:path";
import { lock } from "proper-lockfile";
import { inject } from "vitest";
import { modalAge } from "./cli.js";

const folder: string = inject("siteFolder");
const site = path.join(folder, "site");

/** The shipped notebooks, built with no raw data. Test files wait for each other's build. */
export async function builtSite() {
  const retries = { forever: true, minTimeout: 200, maxTimeout: 200 };
  const release = await lock(folder, { retries, stale: 120_000 });
  try {
    if (existsSync(path.join(site, "index.html"))) return site;
    const env = { MODAL_AGE_DATA: path.join(folder, "no-data") };
    const { code, stderr } = await modalAge(["build", "--out", site], { env });
    if (code !== 0) throw new Error(`The site did not build.\n${stderr}`);
    return site;
  } finally {
    await release();
  }
}

/** The page of a notebook, once `builtSite` has been awaited. */
export const pageOf = (name) => path.join(site, name, "index.html");
