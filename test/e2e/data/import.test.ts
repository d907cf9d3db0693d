import { readdirSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { plants, project } from "../../support/project.js";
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
