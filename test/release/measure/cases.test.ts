// Small files in publishers' layouts, made from one Siler model, each with what it is owed.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { measured } from "../../unit/data/tables/made-up.js";

const read = (name) => readFileSync(new URL(`cases/${name}`, import.meta.url));
const cases = Papa.parse(String(read("expected.csv")), { header: true, skipEmptyLines: true }).data;
const measure = (files, options) =>
  measured(Object.fromEntries(files.split(" ").map((name) => [name, read(name)])), options);

const FLAGS = {
  "heaped.csv": "heaped",
  "one-cause.csv": "implausible",
  "false-peak-below-open-age.csv": "near-open-age",
};
/** The option that a refusal names, for the files that are too ambiguous to read. */
const ASKED = { "m-per-mille.csv": ["--unit mx=per-1000", { units: { mx: "per-1000" } }] };

test.each(cases.filter(({ owed }) => owed !== "flag"))(
  "$files gives its e0 and its mode",
  async (owed) => {
    const [option, options] = ASKED[owed.files] ?? [];
    if (option) expect((await measure(owed.files, {})).refusal.hint).toContain(option);
    const { rows, refusal } = await measure(owed.files, { ...options, method: "auto" });
    expect(refusal).toBeNull();
    expect(rows).toHaveLength(Number(owed.rows));
    for (const [at, name] of owed.first_tables.split("; ").entries()) {
      const { sex, e0, mode } = rows[at];
      expect([null, name.split(",")[0]]).toContain(sex);
      expect(Math.abs(e0 - owed.e0.split(";")[at])).toBeLessThan(0.3);
      expect(Math.abs(mode - owed.mode.split(";")[at])).toBeLessThan(0.8);
    }
  },
);

test.each(cases.filter(({ owed }) => owed === "flag"))(
  "$files is flagged, with no absurd value",
  async (owed) => {
    const [{ flags, e0 }] = (await measure(owed.files, {})).rows;
    expect(flags).toEqual([FLAGS[owed.files]]);
    expect(e0).toEqual(flags[0] === "implausible" ? null : expect.closeTo(Number(owed.e0), 1));
  },
);
