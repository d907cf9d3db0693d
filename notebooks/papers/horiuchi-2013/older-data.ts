// The paper's three countries in the two downloads of HMD that lie either side of its own.
import { readHmd, type Population, type RawData } from "modal-age";

interface Countries {
  france: Population;
  japan: Population;
  sweden: Population;
}

/** Runs one analysis on each older download, and names the download in every row. */
export async function onOlderData<Row extends object>(
  data: RawData,
  analyse: (countries: Countries) => Row[],
): Promise<(Row & { download: number })[]> {
  const of2008 = {
    france: await readHmd(data, "FRATNP", { source: "hmd-2008" }),
    japan: await readHmd(data, "JPN", { source: "hmd-2009" }),
    sweden: await readHmd(data, "SWE", { source: "hmd-2009" }),
  };
  const of2017 = {
    // This download has France's rates only, so today's exposures serve as their weights.
    france: await readHmd(data, "FRATNP", { source: "hmd-2017", exposuresFrom: "hmd" }),
    japan: await readHmd(data, "JPN", { source: "hmd-2017" }),
    sweden: await readHmd(data, "SWE", { source: "hmd-2017" }),
  };
  return [
    ...analyse(of2008).map((row) => ({ download: 2008, ...row })),
    ...analyse(of2017).map((row) => ({ download: 2017, ...row })),
  ];
}
