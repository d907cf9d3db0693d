import { readdirSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { plants, project } from "../../support/project.js";
import { abridgedCsv, hmdFile, WPP_LOCATIONS, wppCsv } from "../../unit/data/hmd/small-files.js";
import { bytesOf, editLine, hmdText } from "../../unit/data/samples.js";

const [deaths, exposures] = [
  hmdText("deaths", { name: "Sweden" }),
  hmdText("exposure", { name: "Sweden" }),
];
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, bytesOf(text as string)]),
    ),
  );
const pooled = (item) => hmdText(item, { codes: ["NOR", "SWE"] });

test.each(
  Object.entries({
    "a country zip": {
      "in/SWE.zip": zip({
        "SWE/STATS/Deaths_1x1.txt": deaths,
        "SWE/STATS/Exposures_1x1.txt": exposures,
        "SWE/STATS/cExposures_1x1.txt": "other",
      }),
    },
    "bulk zips": {
      "in/deaths.zip": zip({
        "deaths/Deaths_1x1/SWE.Deaths_1x1.txt": deaths,
        "deaths/Deaths_5x1/SWE.Deaths_5x1.txt": "other",
      }),
      "in/exposures.zip": zip({ "exposures/Exposures_1x1/SWE.Exposures_1x1.txt": exposures }),
    },
    "a pooled zip": {
      "in/all.zip": zip({
        "Deaths_1x1/Deaths_1x1.txt": pooled("deaths"),
        "Exposures_1x1/Exposures_1x1.txt": pooled("exposure"),
      }),
    },
    "loose files": { "in/Deaths_1x1 (1).txt": deaths, "in/Exposures_1x1.txt": exposures },
  }),
)("%s can be imported, listed and measured", async (_, files) => {
  const { run } = project({
    ...files,
    "clean/SWE/Deaths_1x1.txt": deaths,
    "clean/SWE/Exposures_1x1.txt": exposures,
  });
  expect((await run("data", "import", "in")).stdout).toContain(
    "hmd/SWE/Deaths_1x1.txt\nhmd/SWE/Exposures_1x1.txt",
  );
  expect((await run("data", "list")).stdout).toMatch(
    /hmd\/SWE\/Deaths_1x1.txt +Sweden +2000-2001 +2022-01-09 +[\da-f]{64}/,
  );
  expect((await run("measure", "data/hmd/SWE")).stdout).toBe(
    (await run("measure", "clean/SWE")).stdout,
  );
});

test.each([
  [
    "a damaged row",
    { "Deaths_1x1.txt": editLine(deaths, 9, () => "2000 5 x y z") },
    "Deaths_1x1.txt:9",
  ],
  ["a login page", { "Deaths_1x1.txt": "<html>" }, "Not an HMD file"],
  [
    "deaths for other years than the exposures",
    { "Deaths_1x1.txt": hmdText("deaths", { name: "Sweden", years: ["2002"] }) },
    "same years",
  ],
  [
    "an entry that leaves its folder",
    { "a.zip": zip({ "../SWE/Deaths_1x1.txt": deaths }) },
    "../SWE",
  ],
  [
    "a code that is a path",
    { "Deaths_1x1.txt": hmdText("deaths", { codes: ["../../X"] }) },
    "not a population's code",
  ],
])("%s is refused, and nothing is replaced", async (_, files, message) => {
  const { folder, run, snapshot } = project({
    ...files,
    "data/hmd/SWE/Deaths_1x1.txt": deaths,
    "data/hmd/SWE/Exposures_1x1.txt": exposures,
  });
  const before = [snapshot("data"), readdirSync(folder)];
  expect(await run("data", "import", ...Object.keys(files))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect([snapshot("data"), readdirSync(folder)]).toEqual(before);
});

test("the list says what each notebook lacks, and another kind of file is placed by its name", async () => {
  const { run } = project(plants);
  await run("build", "--record");
  expect((await run("data", "list", "--data", "new")).stdout).toContain(
    "plants lacks garden: heights.txt",
  );
  await run("data", "import", "data/garden/heights.txt", "--data", "new");
  expect((await run("data", "list", "--data", "new")).stdout).toContain("plants has all its data");
});

test("older downloads and the UN's rates keep their own folders, and a notebook reads them", async () => {
  const years = { 2000: ["0.1 0.2", "0.3 0.4", "0.5 0.6"] };
  const { run, read } = project({
    "in/hmd/SWE/Exposures_1x1.txt": hmdFile("exposures", years),
    "in/hmd/SWE/Deaths_1x1.txt": hmdFile("deaths", years),
    "in/hmd-2017/SWE/Mx_1x1.txt": hmdFile("rates", years, "v5", "03-May-2017"),
    "in/rates-5x5.csv": abridgedCsv(),
    "in/un/death-rates-5x5.csv": wppCsv(),
    "in/un/locations.csv": WPP_LOCATIONS,
    "in/other/locations.csv": "town,people\nUppsala,1",
    "notebooks/old.ts": `// %% tags=["parameters"]
const country = "SWE";

// %%
import { analysisTable, readAbridgedHmdRates, readHmd, readWpp } from "modal-age";
await analysisTable("old", { inputs: { country } }, async (data, { country }) => {
  const weighted = await readHmd(data, country, { source: "hmd-2017", exposuresFrom: "hmd" });
  const abridged = await readAbridgedHmdRates(data, country);
  const [world] = await readWpp(data);
  return [{ deaths: weighted.periods[0].male.deaths[0], period: abridged.periods[0].label, name: world.name }];
});`,
  });
  expect((await run("data", "import", "in")).stderr).toContain("Imported 6 files");
  const { stdout } = await run("data", "list");
  expect(stdout).toMatch(/hmd-2017\/SWE\/Mx_1x1.txt +Sweden +2000-2000 +2017-05-03/);
  expect(stdout).toMatch(/wpp-2024 +2 +United Nations/);

  expect((await run("build", "--record")).code).toBe(0);
  expect(read("reports/old/tables/old.csv")).toContain("0.04,1950-1954,World");
  expect(await run("build", "--param", "country=SWD")).toMatchObject({
    stderr: expect.stringContaining(
      'no population "SWD" in hmd-2017/, which has SWE. Did you mean "SWE"?',
    ),
  });
  expect((await run("build", "--data", "nowhere")).code).toBe(0);
});
