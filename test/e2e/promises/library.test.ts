// `released/library.d.ts` declares all that release 37de454 exported.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { repository, scratch } from "../../support/cli.js";

const declarations = readFileSync(
  fileURLToPath(new URL("released/library.d.ts", import.meta.url)),
  "utf8",
);
const namesOf = (pattern) => [
  ...new Set([...declarations.matchAll(pattern)].map(([, name]) => name)),
];
const values = namesOf(/^export declare (?:function|const|class) (\w+)/gm);
const functions = namesOf(/^export declare function (\w+)/gm);
const types = namesOf(/^export (?:interface|type) (\w+)/gm);

/** Runs a module as a program that has installed the package would, and gives what it prints. */
const printedBy = (code) =>
  JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", code], {
      cwd: repository,
    }).toString(),
  );
const exportsOf = (entry) =>
  printedBy(`console.log(JSON.stringify(Object.keys(await import("${entry}"))))`);

test("`modal-age` exports every value that it was released with", () => {
  expect(values.length).toBeGreaterThan(50);
  expect(exportsOf("modal-age")).toEqual(expect.arrayContaining(values));
});

test("the four small entry points share out the names of `modal-age` between them", () => {
  const parts = ["demography", "data", "display", "replication"];
  const names = parts.flatMap((part) => exportsOf(`modal-age/${part}`));
  expect(new Set([...names, "InputError"])).toEqual(new Set(exportsOf("modal-age")));
});

// What a program passes in must still be accepted. What it gets back must have every old field,
// of a type that is the old one or has only gained choices.
const RULES = `
import type * as Old from "./released.js";
import type * as Now from "modal-age";
type Accepts<New, Before> = [Before] extends [New] ? true : false;
type Field<Before, New, Depth extends unknown[]> = {
  [Key in keyof Before]-?: Key extends keyof New ? Keeps<Before[Key], New[Key], Depth> : false;
}[keyof Before];
type Keeps<Before, New, Depth extends unknown[] = []> =
  [New] extends [Before] ? true
  : Depth["length"] extends 6 ? true
  : null extends New ? (null extends Before ? Keeps<Exclude<Before, null>, Exclude<New, null>, Depth> : false)
  : undefined extends New ? (undefined extends Before ? Keeps<Exclude<Before, undefined>, Exclude<New, undefined>, Depth> : false)
  : [Before, New] extends [Promise<infer B>, Promise<infer N>] ? Keeps<B, N, [...Depth, 0]>
  : [Before, New] extends [readonly (infer B)[], readonly (infer N)[]] ? Keeps<B, N, [...Depth, 0]>
  : [Before, New] extends [(...given: infer BG) => infer B, (...given: infer NG) => infer N]
    ? Accepts<NG, BG> | Keeps<B, N, [...Depth, 0]>
  : [Before] extends [object] ? Field<Before, New, [...Depth, 0]>
  : [Before, New] extends [string, string] ? Accepts<New, Before>
  : false;
declare function check<Verdict extends true>(): Verdict;
`;

function typeChecks(name) {
  const parameters = new RegExp(`^export (?:interface|type) ${name}<(.*)>`, "m").exec(declarations);
  const given = parameters
    ? `<${parameters[1].split(",").map((one) => (one.includes("extends") ? '"a"' : "{ a: number }"))}>`
    : "";
  const [before, now] = [`Old.${name}${given}`, `Now.${name}${given}`];
  const isInput =
    /(Options|Parameters|Input|Columns|Column)$|^(Result|Explanation|Erratum|Conclusion|Answer|Counts|LifeTable|Period|Population)$/.test(
      name,
    );
  return [
    `check<Accepts<keyof ${now}, keyof ${before}>>();`,
    isInput ? `check<Accepts<${now}, ${before}>>();` : `check<Keeps<${before}, ${now}>>();`,
  ];
}

/** The lines among these that the compiler refuses. */
function refusedLines(lines) {
  const folder = scratch({ "released.d.ts": declarations, "check.mts": RULES + lines.join("\n") });
  const program = ts.createProgram([path.join(folder, "check.mts")], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    paths: { "modal-age": [path.join(repository, "dist/index.d.ts")] },
  });
  return ts.getPreEmitDiagnostics(program).map(({ file, start }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return file.text.split("\n")[line];
  });
}

test("a program that type-checked against the release still does", () => {
  const broken = [
    "check<Keeps<{ mode: number }, { peak: number }>>();",
    "check<Keeps<{ mode: number }, { mode: number | null }>>();",
    "check<Keeps<(age: number) => void, (age: number, sex: string) => void>>();",
  ];
  const lines = [
    ...values.map((name) => `check<Keeps<typeof Old.${name}, typeof Now.${name}>>();`),
    ...types.flatMap(typeChecks),
  ];
  expect(functions.length + types.length).toBeGreaterThan(130);
  // The broken lines show that the rules can fail.
  expect(refusedLines([...lines, ...broken])).toEqual(broken);
});

test("someone who wants only a life table loads no chart library and no workbook reader", () => {
  const folder = scratch({
    "hooks.mjs": `import { appendFileSync } from "node:fs";
      export function load(url, context, next) {
        appendFileSync(new URL("loaded.txt", import.meta.url), url + "\\n");
        return next(url, context);
      }`,
  });
  const required = printedBy(`
    import { createRequire, register } from "node:module";
    import { pathToFileURL } from "node:url";
    register(pathToFileURL(${JSON.stringify(path.join(folder, "hooks.mjs"))}));
    const { lawLifeTable, gompertz } = await import("modal-age/demography");
    lawLifeTable(gompertz({ M: 85, b: 0.1 }));
    console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache)));`);
  const loaded = [
    ...readFileSync(path.join(folder, "loaded.txt"), "utf8").split("\n"),
    ...required,
  ];

  expect(loaded.some((url) => url.endsWith("life-table.js"))).toBe(true);
  expect(
    loaded.filter((url) => /node_modules.*(vega|katex|xlsx|excel)|line-chart/.test(url)),
  ).toEqual([]);
});
