import { copyFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { AGES, rateAt } from "../../unit/data/samples.js";
import { useBrowser, violations, wakeCharts } from "../../support/browser.js";
import { scratch } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { oneNotebook, project } from "../../support/project.js";

const HOSTILE = "</script><img src=x onerror=alert(1)>{{ 7*7 }}";

describeWith(["chromium"], "a page opened from file://", () => {
  const open = useBrowser();

  test("keeps a hostile name as text, in prose, tables and charts", async () => {
    const { folder, run } = oneNotebook(
      `// %%\nimport { figure, lineChart, table } from "modal-age";\nconst name = ${JSON.stringify(HOSTILE)};\n` +
        'const rows = [1, 2].map((x) => ({ name, x }));\ntable(rows);\nfigure(lineChart(rows, { x: "x", y: "x", series: "name" }));\n\n// %% [markdown]\n// `{ts} name`\n',
    );
    await run("build");
    const { page, problems } = await open(path.join(folder, "reports/site/one/index.html"));
    await wakeCharts(page);
    for (const place of [".value", "tbody th", ".chart .role-mark text"])
      expect(await page.locator(place).first().textContent()).toBe(HOSTILE);
    expect([problems, await page.locator("img").count()]).toEqual([[], 0]);
  });

  test("works alone in another folder, charts, downloads and editor too, after --single-file", async () => {
    const { folder, run } = project();
    await run("build", "--single-file");
    const alone = path.join(scratch(), "mail.html");
    copyFileSync(path.join(folder, "reports/site/plants/index.html"), alone);
    const { page, problems } = await open(alone);
    await wakeCharts(page);
    expect(await page.locator('a[download]:not([href^="data:"])').count()).toBe(0);
    await page.getByRole("switch").click();
    await page.locator('.live-bar[data-state="done"]').waitFor();
    expect(problems).toEqual([]);
  });

  test("from measure --report is one file with trends and deaths", async () => {
    const rows = [1990, 2000].flatMap((year) =>
      AGES.map((age) => `"${HOSTILE}",${year},${age},${rateAt(age, year / 23)}`),
    );
    const { folder, run } = project({ "t.csv": ["country,year,age,mx", ...rows].join("\n") });
    await run("measure", "t.csv", "--report", "out.html");
    const { page, problems } = await open(path.join(folder, "out.html"));
    await wakeCharts(page);
    expect([
      await page.locator("h2").first().textContent(),
      await page.locator(".interactive").count(),
    ]).toEqual([HOSTILE, 2]);
    expect([problems, await violations(page)]).toEqual([[], []]);
  });
});
