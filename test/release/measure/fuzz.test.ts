// Seeded damage to every format: a file is read rightly or refused clearly, and never crashes.
import fc from "fast-check";
import { gzipSync, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError, readLifeTables } from "../../../src/index.js";
import { rawData } from "../../unit/data/samples.js";
import { layouts } from "./layouts.js";
import {
  ABRIDGED,
  bytesOf,
  csv,
  measured,
  women,
  workbook,
} from "../../unit/data/tables/made-up.js";

const read = (content) =>
  readLifeTables(rawData({ "t.csv": content }), "t.csv", { onWarning() {} });
const clean = csv(
  "Age,Deaths,Exposure",
  women().map((r) => [r.label, r.deaths.toFixed(2), r.people.toFixed(2)]),
);

test("damage outside a value gives the clean table or a clear error, never another table", async () => {
  const rows = clean.trim().split("\n");
  const inner = fc.integer({ min: 2, max: rows.length - 2 });
  const damage = fc.oneof(
    inner.map((at) => [...rows.slice(0, at), ...rows.slice(at + 1)]),
    fc
      .tuple(inner, inner)
      .map(([at, from]) => [...rows.slice(0, at), rows[from], ...rows.slice(at)]),
    fc
      .tuple(inner, fc.string({ unit: fc.constantFrom(...'ab ,;"\t#é-') }))
      .map(([at, junk]) => [...rows.slice(0, at), junk, ...rows.slice(at)]),
    fc
      .tuple(inner, fc.nat(20), fc.constantFrom(...'z;"%/'))
      .map(([at, column, sign]) =>
        rows.map((row, i) => (i === at ? row.slice(0, column) + sign + row.slice(column) : row)),
      ),
  );
  const expected = await read(clean);
  const property = fc.asyncProperty(damage, async (damaged) => {
    const result = await read(damaged.join("\n")).catch((error) => error);
    if (!(result instanceof InputError)) expect(result).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("any jumble of table-like words is read or refused, without a crash", async () => {
  const word = fc.constantFrom(
    ..."age x qx lx Lx dx ex mx deaths exposure sex male F year 1990 Total unknown - % : Row\\Column 01-Apr Y_OPEN cause indicator 0 1 2 5 1-4 85+ 0.5 1,5 -1 1e999 . ".split(
      " ",
    ),
    '"',
  );
  const table = fc.tuple(
    fc.array(fc.array(word, { maxLength: 6 }), { maxLength: 8 }),
    fc.constantFrom(",", ";", "\t"),
  );
  const property = fc.asyncProperty(table, async ([rows, delimiter]) => {
    await read(rows.map((row) => row.join(delimiter)).join("\n")).catch((error) =>
      expect(error).toBeInstanceOf(InputError),
    );
  });
  await fc.assert(property, { seed: 2, numRuns: 3000 });
});

const cells = [["age", "qx"], ...women(ABRIDGED).map((r) => [r.label, r.q])];
const table = bytesOf(csv(cells));
const xtbml = `<XTbML><Table><AxisDef id="Age"/>${women()
  .map((r) => `<Y t="${r.age}">${r.q}</Y>`)
  .join("\n")}</Table></XTbML>`;
const sdmx = `<GenericData>${women(ABRIDGED)
  .map(
    (r) =>
      `<Series AGE="${r.label}" INDICATOR="qx"><Obs TIME_PERIOD="2020" OBS_VALUE="${r.q}"/></Series>`,
  )
  .join("\n")}</GenericData>`;

/** Some bytes changed, or the end cut off. */
const damageTo = (bytes: Uint8Array) =>
  fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.noBias(fc.nat(255))), {
          minLength: 1,
          maxLength: 4,
        })
        .map((changes) => {
          const copy = bytes.slice();
          for (const [at, byte] of changes) copy[at] = byte;
          return copy;
        }),
    },
    { weight: 1, arbitrary: fc.nat(bytes.length).map((length) => bytes.slice(0, length)) },
  );

const numbersOf = ({ rows }) => rows.map(({ e0, mode }) => [e0, mode]);

test.each([
  [".gz", () => gzipSync(table, { mtime: 0 })],
  [".zip", () => zipSync({ "t.csv": table }, { mtime: "2020-01-01" })],
  [".xlsx", () => workbook({ A: cells })],
  [".ods", () => workbook({ A: cells }, "ods")],
])("damage to a %s, which has checksums, gives the same numbers or a refusal", async (_, make) => {
  const bytes = await make();
  const expected = numbersOf(await measured({ t: bytes }));
  expect(expected).toHaveLength(1);
  const property = fc.asyncProperty(damageTo(bytes), async (damaged) => {
    const result = await measured({ t: damaged });
    if (!result.refusal) expect(numbersOf(result)).toEqual(expected);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

/** Whatever comes of damaged values, it is a refusal or rows that a population could have. */
function expectNothingAbsurd({ rows, refusal }) {
  expect(rows.length > 0).toBe(refusal === null);
  for (const { e0, flags } of rows) {
    if (e0 !== null && flags.length === 0) expect(Math.abs(e0 - 57)).toBeLessThan(53);
  }
}

test.each([
  [".xls", () => workbook({ A: cells }, "biff8")],
  ["XTbML", () => bytesOf(xtbml)],
  ["SDMX", () => bytesOf(sdmx)],
])("damage to %s never crashes the reader", async (_, make) => {
  const bytes = await make();
  expect((await measured({ t: bytes })).rows).toHaveLength(1);
  const property = fc.asyncProperty(damageTo(bytes), async (damaged) =>
    expectNothingAbsurd(await measured({ t: damaged })),
  );
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

test.each([
  ["xlsx", "xl/worksheets/sheet1.xml"],
  ["ods", "content.xml"],
])("damage inside a sound %s archive never crashes the reader", async (kind, part) => {
  const parts = unzipSync(await workbook({ A: cells }, kind));
  const property = fc.asyncProperty(damageTo(parts[part]), async (damaged) =>
    expectNothingAbsurd(
      await measured({ t: zipSync({ ...parts, [part]: damaged }, { level: 0 }) }),
    ),
  );
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test("rows and cells that are dropped, repeated or moved in any layout never crash the reader", async () => {
  const texts = Object.values(layouts).filter(
    (layout) => typeof layout === "string" && layout.length < 20_000,
  );
  const place = fc.oneof(fc.nat(8), fc.noBias(fc.nat(300)));
  const edits = fc.array(
    fc.tuple(fc.constantFrom("drop", "repeat", "shift", "cut", "end"), place, place),
    { minLength: 1, maxLength: 3 },
  );
  const property = fc.asyncProperty(fc.constantFrom(...texts), edits, async (text, changes) => {
    const lines = text.split("\n");
    for (const [kind, first, second] of changes) {
      const at = first % lines.length;
      if (kind === "drop" && lines.length > 1) lines.splice(at, 1);
      if (kind === "repeat") lines.splice(at, 0, lines[second % lines.length]);
      if (kind === "shift") lines[at] = lines[at].replace(/[,;\t|]/, "$&$&");
      if (kind === "cut") lines[at] = lines[at].slice(0, second);
      if (kind === "end") lines.length = at + 1;
    }
    expectNothingAbsurd(await measured(lines.join("\n")));
  });
  await fc.assert(property, { seed: 6, numRuns: 600 });
});
