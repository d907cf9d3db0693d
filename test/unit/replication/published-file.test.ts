import { expect, test } from "vitest";
import { parseKinds, parsePublished } from "../../../src/replication/published-file.js";
import { faultOf } from "./paper-fixture.js";

const kinds = () =>
  parseKinds("kind,tolerance,description\nage,0.1,An age\nrate,2 %\ncount,0", "k.csv");
const rows = (text, header = "id,printed,role,kind") =>
  parsePublished(`${header}\n${text}`, "p.csv", kinds());

test("a tolerance is an amount, or a share of the value", () => {
  expect([...kinds().values()]).toEqual([
    { name: "age", written: "0.1", description: "An age", relative: false, amount: 0.1 },
    { name: "rate", written: "2 %", description: "", relative: true, amount: 0.02 },
    { name: "count", written: "0", description: "", relative: false, amount: 0 },
  ]);
});

test.each([
  ["age,-1", /k.csv:2: "-1" is not a tolerance.\n.*such as 2%/],
  ["age,<1", /"<1" is not a tolerance/],
  ["age", /"" is not a tolerance/],
  ["age,1\nage,2", /k.csv:3: The kind "age" is repeated/],
])("the kinds %j are refused", (text, message) => {
  expect(() => parseKinds(`kind,tolerance\n${text}`, "k.csv")).toThrow(message);
});

test("a row is a result unless it is an input, which needs no kind", () => {
  expect([...rows("M,85,,age\nb,0.1,Input,").values()]).toEqual([
    {
      id: "M",
      where: "",
      label: "M",
      printed: "85",
      role: "result",
      tolerance: kinds().get("age"),
    },
    {
      id: "b",
      where: "",
      label: "b",
      printed: "0.1",
      role: "input",
      tolerance: { amount: 0, relative: false },
    },
  ]);
});

test("a label is given, or else made of the columns that describe the result", () => {
  const read = rows(
    "a,1,age,Mode,SWE,,1950,M\nb,1,age,,SWE,,1950,M",
    "id,printed,kind,label,subject,sex,period,quantity",
  );
  expect([...read.values()].map(({ label }) => label)).toEqual(["Mode", "SWE, 1950, M"]);
});

test.each(["< 0.001", "0.12 **", "( 0.03 )", "1943-47", "about 80", "80 years", "+ -"])(
  "%s is accepted",
  (printed) => {
    expect(rows(`a,${printed},,age`).get("a").printed).toBe(printed);
  },
);

test.each(["1,5", "12%", "1'000", "1 000", "0.12 (0.03)", "<1,5"])("%s is refused", (printed) => {
  expect(faultOf(() => rows(`a,"${printed}",,age`))).toEqual([
    `"${printed}" is not a plain number.`,
    "Write one number to a row, with a decimal point and no separator or unit.",
  ]);
});

test.each([
  ["a,1,,ages", /p.csv:2: "ages" is not a kind.\n.*"age"/],
  ["a,1", /"" is not a kind/],
  ["a,1,,age\na,2,,age", /p.csv:3: The id "a" is repeated/],
  [",1,,age", /This row has no id/],
  ["a", /"a" has no printed value/],
  ["a,1,imput,age", /"imput" is not a role.\n.*"input"/],
  ["a,1,results,age", /"results" is not a role.\n.*"result"/],
])("the rows %j are refused with their line", (text, message) => {
  expect(() => rows(text)).toThrow(message);
});
