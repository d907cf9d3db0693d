import { expect, test } from "vitest";
import { layouts, workbooks } from "./layouts.js";
import { e0Of, measured, MODES, workbook } from "../../unit/data/tables/made-up.js";

async function expectBothSexes(files) {
  const { rows, refusal } = await measured(files);
  expect(refusal?.message).toBeUndefined();
  expect(rows.map(({ sex }) => sex)).toEqual(["male", "female"]);
  for (const { sex, e0, flags } of rows) {
    expect(Math.abs(e0 - e0Of(MODES[sex]))).toBeLessThan(0.1);
    expect(flags.filter((flag) => /implausible|e0-gap|inconsistent|one-cause/.test(flag))).toEqual(
      [],
    );
  }
}

test.each(Object.entries(layouts))("a layout gives each sex its own e0: %s", (_, files) =>
  expectBothSexes(files),
);

test.each(Object.entries(workbooks))(
  "a workbook gives each sex its own e0: %s",
  async (_, sheets) => expectBothSexes({ "t.xlsx": await workbook(sheets) }),
);
