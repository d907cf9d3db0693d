import { describe, expect, test } from "vitest";
import { readHmd } from "../../../../src/data/hmd/population.js";
import { countsAt, editLine, hmdText, rawData } from "../samples.js";
import { hmdFile } from "./small-files.js";

const folder = (deaths = hmdText("deaths"), exposures = hmdText("exposure")) =>
  rawData({ "hmd/UTO/Deaths_1x1.txt": deaths, "hmd/UTO/Exposures_1x1.txt": exposures });

describe("readHmd", () => {
  test("joins deaths to exposures, and describes both files", async () => {
    const data = folder();
    const population = await readHmd(data, "UTO");
    expect(population).toMatchObject({ code: "UTO", name: "Utopia", protocol: "v6", missing: [] });
    const { deaths, exposures } = population.periods[1].female;
    expect({ deaths: deaths[80], exposure: exposures[80] }).toEqual(countsAt(80, 89));
    expect(Object.values(data.described)).toEqual(
      Array(2).fill({ date: "2022-01-09", protocol: "v6" }),
    );
  });

  test("leaves out and names a year with a dot", async () => {
    const deaths = editLine(hmdText("deaths"), 9, () => "2000 5 . . .");
    const { periods, missing } = await readHmd(folder(deaths), "UTO");
    expect([periods.map(({ label }) => label), missing]).toEqual([["2001"], ["2000"]]);
  });

  test("lets the error for an absent file through", async () => {
    await expect(readHmd(folder(), "UTO", { source: "old" })).rejects.toThrow("absent: old/UTO/");
  });

  test.each([
    [hmdText("exposure", { name: "Erewhon" }), /Exposures_1x1.txt:1: .*"Erewhon".*"Utopia"/],
    [hmdText("exposure", { years: ["2000"] }), /Deaths_1x1.txt:115: The year 2001 is not in/],
    [hmdText("exposure").replace("v6", "v5"), /under protocol "v5"/],
    [hmdText("deaths"), /does not say that these are exposures/],
    [
      editLine(hmdText("exposure"), 9, () => "2000 5 0 9 9"),
      /Deaths_1x1.txt:9: [\d.]+ female deaths at age 5 in 2000 have no exposure/,
    ],
  ])("refuses exposures that do not belong to the deaths (%#)", async (exposures, message) => {
    await expect(readHmd(folder(undefined, exposures), "UTO")).rejects.toThrow(message);
  });
});

test("with exposuresFrom, rates come from one source and exposures from another", async () => {
  const data = rawData({
    "old/UTO/Mx_1x1.txt": hmdFile("rates", { 2000: ["0.1 0.2", "0.3 0.4", "1 1"] }, "v5"),
    "hmd/UTO/Exposures_1x1.txt": hmdFile("exposures", { 2000: ["10 10", "10 10", "2 3"] }),
  });
  const { protocol, periods } = await readHmd(data, "UTO", { source: "old", exposuresFrom: "hmd" });
  expect([protocol, periods[0].male.deaths]).toEqual(["v5", [2, 4, 3]]);
  expect(Object.keys(data.described)).toEqual(["old/UTO/Mx_1x1.txt", "hmd/UTO/Exposures_1x1.txt"]);
});
