import { describe, expect, test } from "vitest";
import { ABRIDGED, csv, measured, women } from "../made-up.js";

/** The role and unit of each column after the age, and the first row. */
async function settled(header, row, { ages = undefined, title = [], ...options } = {}) {
  const { explanations, rows, refusal, warnings } = await measured(
    csv(
      title,
      `age,${header}`,
      women(ages).map((r) => [r.label, ...row(r)]),
    ),
    options,
  );
  const roles = explanations[0].blocks[0].columns
    .slice(1)
    .map(({ role, unit }) => (unit && unit !== "one" ? `${role} ${unit}` : role));
  return { roles: roles.join(), row: rows[0], refusal: refusal?.message, warnings };
}
const discounted = ({ l, age }) => l / 1.04 ** age;

describe("the numbers decide what a header leaves open", () => {
  test.each([
    ["Dx,Ex", (r) => [r.deaths, r.people], "deaths,exposures"],
    ["Dx,Ex", (r) => [r.d, r.e], "d,e"],
    ["lx,Dx", (r) => [r.l, discounted(r)], "l,ignore"],
    ["LX,LX", (r) => [r.L, r.l], "L,l"],
    ["Survivors,Deaths,Person-years", (r) => [r.l, r.d, r.L], "l,d,L"],
    ["Mortality rate,lx", (r) => [r.q, r.l], "q,l"],
    ["Mortality rate,lx", (r) => [r.m, r.l], "m,l"],
    ["Mortality rate", (r) => [r.q], "q"],
    ["qx,lx", (r) => [(1e3 * r.m) / (1 + r.m / 2), r.l], "q per-1000,l"],
    ["qx", (r) => [1e5 * r.q], "q per-100000"],
    ["qx (%)", (r) => [r.q], "q"],
    [
      "Deaths,Population,mx",
      (r) => [r.deaths, r.people / 1000, r.m],
      "deaths,exposures thousands,m",
    ],
    ["Ömür,Kalan,Olasılık", (r) => [r.e, r.l, r.q], "e,l,q"],
  ])("under the header %s (%#)", async (header, row, roles) => {
    const found = await settled(header, row);
    expect(found.roles).toBe(roles);
    expect(found.row.e0).toBeCloseTo(women()[0].e, 1);
  });
});

test("a unit that is only likely is flagged, and the option that it names settles it", async () => {
  const perThousand = (r) => [1000 * r.m];
  const guessed = await settled("Rate", perThousand, { ages: ABRIDGED });
  expect(guessed).toMatchObject({ roles: "m per-1000", row: { flags: ["grouped", "assumed"] } });
  expect(guessed.row.notes.at(-1)).toContain("--unit Rate=per-1000");
  const told = await settled("Rate", perThousand, { ages: ABRIDGED, units: { rate: "per-1000" } });
  expect(told.row).toMatchObject({ flags: ["grouped"], e0: guessed.row.e0 });
});

test("a bare symbol with values that are too high is refused, with the likely unit", async () => {
  expect((await settled("mx", (r) => [1e5 * r.m])).refusal).toMatch(
    /t.csv:3: "mx" is [\d.]+ at age 1[^]*--unit mx=per-100000/,
  );
});

test("what the user says of a column is never overruled", async () => {
  const found = await settled("Rate,lx", (r) => [r.q, r.l], { columns: { m: "#2", ignore: "lx" } });
  expect(found.roles).toBe("m,ignore");
});

test("columns that contradict each other are flagged", async () => {
  expect((await settled("qx,lx", (r) => [r.q / 2, r.l])).row.flags).toContain("inconsistent");
});

test.each([
  ["qx,qx smoothed", "--column 'q=qx smoothed'"],
  ["qx,Smokers", "--column q=Smokers"],
])(
  "a column of mortality that %s leaves out is named, with the way to measure it",
  async (header, option) => {
    const { roles, warnings } = await settled(header, (r) => [r.q, r.q / 2]);
    expect(roles).toBe("q,ignore");
    expect(warnings).toEqual([expect.stringContaining(option)]);
  },
);
