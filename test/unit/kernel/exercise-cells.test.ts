import { expect, test } from "vitest";
import { recogniseExercises } from "../../../src/kernel/cells/exercise-cells.js";
import { findOpenNotebook } from "../../../src/kernel/host/open-notebook.js";
import { scratch } from "../../support/cli.js";

test("a cell is an exercise if it sets the name of an answer in the saved notebook", () => {
  const folder = scratch({
    "notebook.ts": '// %%\nconst m = 1;\n// %% tags=["exercise"]\nconst q = NaN;',
  });
  const cells = ["const q = 2^3;", "q <- 5", "const m = 2^3;", "q ^ 2"];
  expect(cells.map(recogniseExercises(folder))).toEqual([true, true, false, false]);
});

test("a notebook that cannot be read has no exercises", () => {
  const folder = scratch({ "notebook.ts": '// %% tags=["exercise"\nconst q = NaN;' });
  expect(recogniseExercises(folder)("const q = 1;")).toBe(false);
});

test("a kernel serves the notebook of its folder that holds the cells it has run", () => {
  const folder = scratch({ "a.ts": "// %%\nconst a = 1;", "b.ts": "// %%\nconst b = 1;" });
  expect(findOpenNotebook(folder, ["const b = 1;"])).toMatch(/b\.ts$/);
  expect(findOpenNotebook(folder, ["const c = 1;"])).toBeUndefined();
});
