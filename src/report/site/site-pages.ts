import { groups } from "d3-array";
import type { FileMap } from "../../files/folder-update.js";
import { causes, tally } from "../../replication/claim.js";
import type { Summary } from "./summary.js";
import type { Render } from "./templates.js";

/** The front page, and the lists of claims and errata if there are any. Reports come in site order. */
export function sitePages(reports: readonly Summary[], render: Render): FileMap {
  const front = reports.find((report) => report.front);
  const listed = reports.filter((report) => report !== front);
  const replications = reports.filter(({ claims, changed }) => claims.length > 0 && !changed);
  const site = {
    title: front?.front?.siteTitle ?? "Reports",
    lang: (front ?? reports.at(0))?.lang ?? "en",
    front,
    categories: groups(listed, ({ category }) => category),
    replications,
    causes,
    tally: tally(replications.flatMap(({ claims }) => claims)),
    errata: reports.filter(({ errata }) => errata.length > 0),
    credit: front?.credit,
  };
  const pages = [
    "index",
    ...(replications.length > 0 ? ["claims"] : []),
    ...(site.errata.length > 0 ? ["errata"] : []),
  ];
  return new Map(pages.map((page) => [`${page}.html`, render(`${page}.njk`, { site, root: "" })]));
}
