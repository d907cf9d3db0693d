// Under tslab and in plain scripts, closures are out of sight.
import { expect, test } from "vitest";
import { createHost } from "../../../src/notebook/notebook-host.js";
import { changedDependency, warnOfHiddenValues } from "../../../src/replication/staleness.js";
import { libraryStandIn } from "../../../src/replication/stand-ins.js";
import { inspectStep } from "../../../src/replication/step-watch.js";
import { record, step } from "../notebook/step/run-cells.js";
import { warningsOf } from "../warned.js";

async function underTslab(variables, decimals = {}) {
  const lookUp = (name) => (name in variables ? { value: variables[name] } : undefined);
  const host = createHost({ files: {}, sources: () => [], lookUp });
  const inspected = await inspectStep(host, { run: () => [], inputs: {}, decimals });
  inspected.inspector.seesClosures = false;
  return [inspected, host];
}

async function dependenciesOf(setUp, expression) {
  const files = { "h.ts": "const k = 1; export const get = () => k;" };
  return (await record(setUp + step(expression), { files })).info.dependencies;
}

test("plain data at the top level and the options are compared all the same", async () => {
  const recorded = await dependenciesOf("const a$é = [1]; const f = () => a$é[0];", "f()");
  const compare = async (...given) => changedDependency(recorded, ...(await underTslab(...given)));
  expect(await compare({ a$é: [1] })).toBeUndefined();
  expect(await compare({ a$é: [2] })).toBe("a$é has changed since it was recorded");
  expect(await compare({ a$é: [1] }, { v: 1 })).toBe(
    "its decimals have changed since it was recorded",
  );
  const unchanged = await underTslab({ a$é: [1] });
  expect(warningsOf(() => warnOfHiddenValues(recorded, ...unchanged))).toEqual([]);
});

test("values that are out of sight let the table load, with one warning a session", async () => {
  const recorded = await dependenciesOf(
    'import { get } from "./h.ts"; const f = ((k) => () => k)(1);',
    "f() * get()",
  );
  const session = await underTslab({ f: () => 1, "k in h.ts": 2 });
  expect(await changedDependency(recorded, ...session)).toBeUndefined();
  const warnTwice = () => [1, 2].forEach(() => warnOfHiddenValues(recorded, ...session));
  expect(warningsOf(warnTwice)).toEqual([
    {
      problem: "A recorded table was loaded without comparing f and k in h.ts with its record.",
      hint: "tslab and plain scripts hide the values inside helpers and closures. `modal-age build` and the modal-age kernel compare them too.",
    },
  ]);
});

test("a function of a mortality curve stands for its values, where it has any", () => {
  function hazard(age) {
    if (age < 60) throw new RangeError("Too young.");
    return age;
  }
  const curve = { hazard, survival: hazard, density: hazard, ageingRate: hazard, parameters: {} };
  expect(libraryStandIn(hazard, curve)).toEqual([null, null, null, 60, 70, 80, 90, 100, 110]);
  expect(libraryStandIn(curve.parameters, curve)).toBeUndefined();
  expect(libraryStandIn(hazard, { ...curve, density: 1 })).toBeUndefined();
  expect(libraryStandIn(hazard)).toBeUndefined();
});
