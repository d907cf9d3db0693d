import { expect, test } from "vitest";
import { sitePages } from "../../../../src/report/site/site-pages.js";

const report = (name, more = {}) => ({
  name,
  category: "Reports",
  claims: [],
  errata: [],
  ...more,
});
const pagesOf = (reports) => sitePages(reports, (_, { site }) => site);

test("a site lists claims and errata only if it has them, and has no page for measuring unasked", () => {
  const claims = [{ verdict: "exact" }];
  expect([...pagesOf([report("a"), report("b", { claims, changed: true })]).keys()]).toEqual([
    "index.html",
  ]);
  expect([...pagesOf([report("a", { claims, errata: [{}] })]).keys()].sort()).toEqual([
    "claims.html",
    "errata.html",
    "index.html",
  ]);
});

test("the front notebook names the site and its ways in, and is not listed", () => {
  const ways = ["a/index.html", "#reports", "claims.html"].map((link) => ({ title: "Go", link }));
  const front = report("front", { front: { siteTitle: "Ours", frontMatter: { "ways-in": ways } } });
  const site = pagesOf([front, report("a")]).get("index.html");
  expect([site.title, site.ways.map(({ link }) => link), site.categories]).toEqual([
    "Ours",
    ["a/index.html", "#reports"],
    [["Reports", [report("a")]]],
  ]);
});
