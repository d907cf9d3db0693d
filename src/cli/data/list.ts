import { groups } from "d3-array";
import { sourceCredits } from "../../data/known-sources.js";
import { listFolder, type HeldFile } from "../../data/node/data-folder.js";
import { TEXT } from "../../display/mime.js";
import { tableBundle } from "../../display/table.js";
import { plural } from "../../text.js";
import { dataContext } from "./data-context.js";

/** Paths by source, as in `hmd: DNK, SWE`. */
function inBrief(paths: string[]): string {
  return groups(paths, (path) => path.split("/")[0])
    .map(([source, own]) => {
      const names = new Set(own.flatMap((path) => path.split("/").slice(1, 2)));
      return names.size === 0 ? source : `${source}: ${[...names].sort().join(", ")}`;
    })
    .join("; ");
}

/** The sources that the library can read, whether or not the folder has them. */
function sourcesIn(held: readonly HeldFile[]) {
  return [...sourceCredits].map(([source, origin]) => {
    const files = held.filter(({ path }) => path.startsWith(`${source}/`)).length;
    return { source, files, origin };
  });
}

export async function listData({ data }: { data?: string }): Promise<void> {
  const { folder, needs } = await dataContext(data);
  const held = await listFolder(folder);
  console.log(`${folder} holds ${plural(held.length, "file")}.`);
  if (held.length > 0) console.log(`\n${tableBundle(held)[TEXT] as string}`);
  console.log(`\n${tableBundle(sourcesIn(held))[TEXT] as string}\n`);
  const hashes = new Map(held.map(({ path, sha256 }) => [path, sha256]));
  for (const [name, files] of needs) {
    const lacking = files.filter(({ path }) => !hashes.has(path)).map(({ path }) => path);
    const revised = files.filter(({ path, sha256 }) => (hashes.get(path) ?? sha256) !== sha256);
    const state = lacking.length > 0 ? `lacks ${inBrief(lacking)}` : "has all its data";
    const note =
      revised.length > 0
        ? ` (${plural(revised.length, "file")} not as recorded, so results may move)`
        : "";
    console.log(`${name} ${state}${note}`);
  }
}
