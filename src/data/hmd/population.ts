import { optionChecker } from "../../options.js";
import type { RawData } from "../raw-data.js";
import { joinCounts, weighRates, type HmdPopulation } from "./join-counts.js";
import { openItem } from "./open-item.js";

export { joinCounts, type HmdPopulation };

interface ReadHmdOptions {
  /** The subfolder of the data folder, to tell one download from another. Default: "hmd". */
  source?: string;
  /** For a source that has only death rates: the subfolder whose exposures are to weigh them. */
  exposuresFrom?: string;
}

const checkOptions = optionChecker<ReadHmdOptions>("readHmd", {
  source: true,
  exposuresFrom: true,
});

/**
 * Reads a population's deaths and exposures by single year and age from the data folder:
 * `hmd/<code>/Deaths_1x1.txt` and `Exposures_1x1.txt`. Their dates and protocol go into the
 * report's provenance. The option `source` names another subfolder, such as `"hmd-2008"`.
 *
 * With `{ source: "hmd-2017", exposuresFrom: "hmd" }`, the rates are those of the source's
 * `Mx_1x1.txt`, the exposures are those of the other subfolder, and deaths are their product. A
 * year that has rates but no exposures is then listed in `missing`.
 */
export async function readHmd(
  data: RawData,
  code: string,
  options: ReadHmdOptions = {},
): Promise<HmdPopulation> {
  checkOptions(options);
  const { source = "hmd", exposuresFrom } = options;
  if (exposuresFrom !== undefined) {
    const rates = await openItem(data, source, code, "rates");
    return weighRates(code, rates, await openItem(data, exposuresFrom, code, "exposures"));
  }
  const deaths = await openItem(data, source, code, "deaths");
  return joinCounts(code, deaths, await openItem(data, source, code, "exposures"));
}
