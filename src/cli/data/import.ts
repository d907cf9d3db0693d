import { existsSync } from "node:fs";
import path from "node:path";
import { importInto } from "../../data/node/data-folder.js";
import { filesBelow, isFolder, readWithinLimit } from "../../data/node/read-file.js";
import { isCountsFile } from "../../data/unpack.js";
import { InputError } from "../../errors.js";
import { plural } from "../../text.js";
import { dataContext } from "./data-context.js";

export interface ImportFlags {
  data?: string;
  source: string;
  code?: string;
}

export async function importData(
  paths: string[],
  { data, source, code }: ImportFlags,
): Promise<void> {
  if (!/^\w[\w.-]*$/.test(source)) throw new InputError(`"${source}" cannot name a subfolder.`);
  const { folder, needed } = await dataContext(data);
  const isWanted = (file: string): boolean =>
    isCountsFile(file) ||
    /\.zip$/i.test(file) ||
    needed.some((one) => path.basename(one) === path.basename(file));
  const files = paths.flatMap((given) =>
    isFolder(given) ? filesBelow(given).filter(isWanted) : given,
  );
  if (files.length === 0)
    throw new InputError("There is no file to import here.", { file: paths.join(", ") });

  const downloads = files.map((name) => ({ name, read: () => readWithinLimit(name) }));
  const imported = await importInto(folder, downloads, { source, code, known: needed });
  for (const name of imported) console.log(name);
  const partners = imported
    .filter(isCountsFile)
    .map((name) =>
      name.replace(/Deaths|Exposures/, (item) => (item === "Deaths" ? "Exposures" : "Deaths")),
    );
  const lacking = partners.filter((name) => !existsSync(path.join(folder, name)));
  console.error(`Imported ${plural(imported.length, "file")} into ${folder}.`);
  if (lacking.length > 0) {
    console.error(
      `warning: Deaths and exposures go in pairs. Still lacking: ${lacking.slice(0, 3).join(", ")}${lacking.length > 3 ? ", …" : ""}`,
    );
  }
}
