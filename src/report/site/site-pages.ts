import { groups } from "d3-array";
import { InputError } from "../../errors.js";
import type { FileMap } from "../../files/folder-update.js";
import { objectOr } from "../../objects.js";
import { causes, tally } from "../../replication/claim.js";
import { measurePage } from "./measure-page.js";
import type { Summary } from "./summary.js";
import type { Render } from "./templates.js";
import { categoryAnchor, waysIn } from "./ways-in.js";

/** The front page, and the lists of claims and errata if there are any. Reports come in site order. */
export function sitePages(reports: readonly Summary[], render: Render): FileMap {
  const front = reports.find((report) => report.front);
  // A manifest of the first release kept no front matter.
  const settings = objectOr(objectOr(front?.front).frontMatter);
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
    measurePage: settings["measure-page"] === true,
  };

  const pages: FileMap = new Map(site.measurePage ? measurePage(render, site) : []);
  if (site.measurePage && reports.some(({ name }) => name === "measure")) {
    throw new InputError(
      'A notebook cannot be called "measure" in a site with the measuring page.',
      {
        hint: 'Rename it, or take "measure-page" out of the front page\'s front matter.',
      },
    );
  }
  if (replications.length > 0) pages.set("claims.html", render("claims.njk", { site, root: "" }));
  if (site.errata.length > 0) pages.set("errata.html", render("errata.njk", { site, root: "" }));

  const places = new Set([
    ...pages.keys(),
    ...reports.map(({ name }) => `${name}/index.html`),
    ...site.categories.map(([category]) => `#${categoryAnchor(category)}`),
  ]);
  const ways = waysIn(settings["ways-in"], places, front?.name ?? "");
  pages.set("index.html", render("index.njk", { site: { ...site, ways }, root: "" }));
  return pages;
}
