import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import {
  readAbridgedHmdRates,
  readHmd,
  readHmdRates,
  readWpp,
} from "../../../../src/data/index.js";
import { hmdLifeTable, lifeTable } from "../../../../src/demography/index.js";
import { dataFolder, describeWith } from "../../../support/needs.js";

const data = { bytes: (file) => readFile(path.join(dataFolder, file)), describe() {} };

describeWith(["data"], "readHmd on HMD's own files", () => {
  test("leaves out Belgium's war years", async () => {
    expect((await readHmd(data, "BEL")).missing).toEqual(["1914", "1915", "1916", "1917", "1918"]);
  });

  test("reads protocol v5, where a last survivor may die without exposure", async () => {
    const { protocol, periods } = await readHmd(data, "SWE", { source: "hmd-2009" });
    expect([protocol, periods.length]).toEqual(["v5", 257]);
  });
});

describeWith(["data"], "the older downloads", () => {
  const e0Of = (population, years) => hmdLifeTable(population, { sex: "female", years }).e[0];

  test("give France in 2008 nearly today's life expectancy", async () => {
    const old = await readHmd(data, "FRATNP", { source: "hmd-2008" });
    expect(e0Of(old, 1990)).toBeCloseTo(e0Of(await readHmd(data, "FRATNP"), 1990), 1);
  });

  test("give a whole life table for the rates of every population and year of 2017", async () => {
    const codes = readdirSync(path.join(dataFolder, "hmd-2017"));
    expect(codes).toHaveLength(38);
    for (const code of codes) {
      const { periods } = await readHmdRates(data, code, { source: "hmd-2017" });
      const tables = periods.flatMap(({ female, male }) => [lifeTable(female), lifeTable(male)]);
      expect(
        tables.filter(({ e }) => !(e?.[0] > 10 && e[0] < 90)),
        code,
      ).toEqual([]);
    }
  });

  test("give the same life expectancy with today's exposures as with their own", async () => {
    const own = await readHmd(data, "SWE", { source: "hmd-2017" });
    const weighted = await readHmd(data, "SWE", { source: "hmd-2017", exposuresFrom: "hmd" });
    for (const year of [1900, 1950, 2000]) {
      expect(e0Of(weighted, year)).toBeCloseTo(e0Of(own, year), 2);
    }
  });

  test.each(["FRATNP", "FRACNP", "GBRTENW", "GBRCENW"])(
    "tell %s from its twin in the abridged rates, as the years of the Second World War show",
    async (code) => {
      const { periods } = await readAbridgedHmdRates(data, code);
      const { male } = periods.find(({ label }) => label === "1940-1944");
      const today = hmdLifeTable(await readHmd(data, code), { sex: "male", years: [1940, 1944] });
      expect(Math.abs(lifeTable(male, { sex: "male" }).e[0] - today.e[0])).toBeLessThan(0.5);
    },
  );
});

describeWith(["data"], "the UN's rates", () => {
  test("cover 236 countries in thirty periods", async () => {
    const countries = (await readWpp(data)).filter(({ isCountry }) => isCountry);
    expect(countries.map(({ periods }) => periods.length)).toEqual(Array(236).fill(30));
  });
});
