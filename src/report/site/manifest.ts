import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";
import { staysInside } from "../../files/folder-update.js";
import { InputError } from "../../errors.js";
import { tryJson } from "../../notebook/format/json.js";
import { checkFormatVersion, FORMAT_VERSION } from "../../replication/format-version.js";
import type { Summary } from "./summary.js";

export const MANIFEST = ".modal-age-manifest.json";

const schema = z.object({
  formatVersion: z.unknown(),
  /** All that the build wrote, and so all that it may replace or remove. */
  files: z.array(z.string().refine(staysInside)),
  reports: z.array(z.looseObject({ name: z.string() })),
});

export interface Manifest {
  files: string[];
  reports: Summary[];
}

export function readManifest(out: string): Manifest {
  const file = path.join(out, MANIFEST);
  if (!existsSync(file)) return { files: [], reports: [] };
  const { data } = schema.safeParse(tryJson(readFileSync(file, "utf8")));
  if (!data) {
    const hint = "Remove the site's folder, or build into another with --out.";
    throw new InputError("The list of files that the last build wrote is damaged.", { file, hint });
  }
  checkFormatVersion(data.formatVersion, { file });
  return data as unknown as Manifest;
}

export function manifestText({ files, reports }: Manifest): string {
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, files: [...files].sort(), reports })}\n`;
}
