import { suggest } from "../errors.js";
import { quote } from "./encoding.js";
import { isCode } from "./hmd/file-name.js";
import { hmdNames, suggestPopulation } from "./hmd/population-names.js";

/** The names directly inside a folder of the data folder, of which `""` is the top. */
export type ListData = (folder: string) => Promise<readonly string[]>;

const MOST_LISTED = 100;

function listed(names: readonly string[]): string {
  const shown = [...names].sort().slice(0, MOST_LISTED).join(", ");
  return names.length > MOST_LISTED ? `${shown} and ${names.length - MOST_LISTED} more` : shown;
}

function explainAbsentPopulation(source: string, code: string, codes: readonly string[]): string {
  const fact = `There is no population ${quote(code)} in ${source}/, which has ${listed(codes)}.`;
  if (!Object.hasOwn(hmdNames, code)) return `${fact} ${suggestPopulation(code, codes)}`;
  // Only the current download can be fetched, and an older one may never have had the population.
  return source === "hmd" ? `${fact} Add it with \`modal-age data fetch ${code}\`.` : fact;
}

function explainAbsentItem(folder: string, name: string, held: readonly string[]): string {
  const contents = `${folder}/ has ${listed(held)}.`;
  if (name === "Deaths_1x1.txt" && held.includes("Mx_1x1.txt")) {
    return `${contents} Read these rates with readHmdRates, or give readHmd the option exposuresFrom: "hmd".`;
  }
  return /_1x1\.txt$/.test(name) ? contents : `${contents} ${suggest(name, held)}`;
}

/**
 * Says what the data folder has in place of a file that it lacks: above all, which populations.
 * There is nothing to say where the folder is empty.
 */
export async function explainAbsence(path: string, list: ListData): Promise<string | undefined> {
  const parts = path.split("/");
  for (const [depth, part] of parts.entries()) {
    const folder = parts.slice(0, depth).join("/");
    const held = await list(folder);
    if (held.includes(part)) continue;
    if (held.length === 0) return undefined;
    if (depth === 0) {
      return `The data folder has ${listed(held)}, but no ${part}. Add it with \`modal-age data import\`, or name another folder with --data or MODAL_AGE_DATA.`;
    }
    const codes = held.filter(isCode);
    const isPopulation = depth === parts.length - 2 && codes.length > 0;
    return isPopulation
      ? explainAbsentPopulation(folder, part, codes)
      : explainAbsentItem(folder, part, held);
  }
  return undefined;
}
