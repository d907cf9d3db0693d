// `released/` holds what release 37de454 offered and printed. Never write it anew.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { modalAge } from "../../support/cli.js";

const cwd = fileURLToPath(new URL("released", import.meta.url));
const read = (name) => readFileSync(`${cwd}/${name}`, "utf8");
const commands = JSON.parse(read("commands.json"));

test.each(Object.keys(commands))("`%s` keeps its arguments, flags and choices", async (command) => {
  const { usage, flags, choices } = commands[command];
  const { code, stdout } = await modalAge([...command.split(" "), "--help"]);
  const offered = stdout.match(/(?<=^ {2})--[\w-]+( <[^>]*>)?/gm) ?? [];
  const withoutValueName = (flag) => flag.replace(/<.*>/, "<>");

  expect(code).toBe(0);
  expect(stdout.split("\n")[0]).toContain(usage);
  expect(offered.map(withoutValueName)).toEqual(
    expect.arrayContaining(flags.map(withoutValueName)),
  );
  expect(choices.filter((choice) => !stdout.includes(`"${choice}"`))).toEqual([]);
});

const measure = (format) =>
  modalAge(["measure", "counts.csv", "--interval", "--format", format], { cwd });

test("the CSV of `measure` keeps its columns, their order and their numbers", async () => {
  const cellsOf = (line) => line.trim().split(",");
  const [header, row] = read("measured.csv").split("\n").map(cellsOf);
  const [newHeader, newRow] = (await measure("csv")).stdout.split("\n").map(cellsOf);
  const flags = header.indexOf("flags");

  expect(newHeader.slice(0, header.length)).toEqual(header);
  expect(newRow.slice(0, flags)).toEqual(row.slice(0, flags));
});

test("the JSON of `measure` keeps its fields and their values", async () => {
  const [row] = JSON.parse(read("measured.json"));
  const lists = { flags: expect.any(Array), notes: expect.arrayContaining(row.notes) };
  expect(JSON.parse((await measure("json")).stdout)).toMatchObject([{ ...row, ...lists }]);
});
