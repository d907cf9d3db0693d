import { expect, test } from "vitest";
import { violations } from "../../support/browser.js";
import { shownValues, useLivePages } from "../../support/live-page.js";
import { describeWith } from "../../support/needs.js";
import { lessons, papers } from "../../support/shipped.js";
import { builtSite, pageOf } from "../../support/site.js";

await builtSite();

describeWith(["chromium"], "the live page", () => {
  const openLive = useLivePages();

  test.each([...papers, ...lessons, "atlas", "overview"])(
    "of %s gives the build's numbers and verdicts",
    async (name) => {
      const { page, problems, published } = await openLive(pageOf(name));
      expect([await shownValues(page), problems]).toEqual([published, []]);
    },
  );

  test.each(["light", "dark"])("has no serious violation in the %s", async (colorScheme) => {
    const { page } = await openLive(pageOf("laws-of-mortality"), { colorScheme });
    expect(await violations(page)).toEqual([]);
  });
});
