import { expect, test } from "vitest";
import { expectContent, openItem } from "../../../../src/data/hmd/open-item.js";
import { refusalOf } from "../../expectations.js";
import { hmdText, rawData } from "../samples.js";
import { encoded, hmdFile, partOf } from "./small-files.js";

const deaths = hmdFile("deaths", { 2000: ["1 2", "3 4", "5 6"] });

test("what one reader does to its arrays, the next does not see", async () => {
  const data = rawData({ "hmd/SWE/Deaths_1x1.txt": encoded(deaths) });
  const read = async () => (await openItem(data, "hmd", "SWE", "deaths")).read()[0];
  const first = await read();
  first.values.male.fill(0);
  first.ages.fill(0);
  expect(await read()).toMatchObject({ ages: [84, 85, 86], values: { male: [2, 4, 6] } });
});

test("a pooled file must have rows for the population", async () => {
  const data = rawData({ "hmd/SWE/Deaths_1x1.txt": hmdText("deaths", { codes: ["NOR"] }) });
  await expect(openItem(data, "hmd", "SWE", "deaths")).rejects.toThrow('No row is for "SWE".');
});

test.each([
  [deaths.replace("Deaths", "Death rates"), "The title does not say that these are deaths."],
  [deaths.replace("period", "cohort"), "These deaths are by cohort, not by period."],
  [deaths.replace(" Male", " Men"), 'There is no column "male".'],
])("a file of another kind is refused (%#)", (text, problem) => {
  expect(refusalOf(() => expectContent(partOf(text), "deaths"))).toBe(`f.txt:1: ${problem}`);
});
