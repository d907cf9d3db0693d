import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { ColumnNames } from "../data/tables/read-options.js";
import { roles } from "../data/tables/roles/vocabulary.js";
import { unitNames, type Unit } from "../data/tables/values/units.js";
import { sexes } from "../demography/choice.js";
import type { Sex } from "../demography/demography-types.js";
import { InputError } from "../errors.js";
import type { Measurement } from "../measure/measure-files.js";
import type { MeasureOptions } from "../measure/measure-options.js";
import { warn } from "../warnings.js";
import { wholeNumber } from "./common-flags.js";
import { createProgress, type Progress } from "./progress.js";

interface MeasureFlags extends Omit<MeasureOptions, "columns" | "units" | "decimal"> {
  column?: ColumnNames;
  unit?: Record<string, Unit>;
  decimal?: "point" | "comma";
  explain?: boolean;
  format: "table" | "csv" | "json";
  report?: string;
  jobs?: number;
}

function parseYears(text: string): [number, number] {
  const [, first = "", last = first] = /^(\d{4})(?:[-–](\d{4}))?$/.exec(text) ?? [];
  if (first !== "" && first <= last) return [Number(first), Number(last)];
  throw new InvalidArgumentError("Write one year, or a range such as 1950-2009.");
}

function addColumn(text: string, given: ColumnNames = {}): ColumnNames {
  const [, name = "", header = ""] = /^(\w+)=(.+)$/s.exec(text) ?? [];
  const role = roles.find((one) => one === name);
  if (role) return { ...given, [role]: [given[role] ?? [], header].flat() };
  throw new InvalidArgumentError(`Write ROLE=HEADER, where ROLE is one of ${roles.join(", ")}.`);
}

function addUnit(text: string, given: Record<string, Unit> = {}): Record<string, Unit> {
  const [, header = "", name = ""] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  const unit = unitNames.find((one) => one === name);
  if (unit) return { ...given, [header]: unit };
  throw new InvalidArgumentError(
    `Write HEADER=UNIT, where UNIT is one of ${unitNames.join(", ")}.`,
  );
}

function parseSexCodes(text: string): Record<string, Sex> {
  const pairs = text.split(",").map((pair): [string, Sex] => {
    const [code, name] = pair.split("=").map((part) => part.trim());
    const sex = sexes.find((one) => one === name);
    if (sex) return [code, sex];
    throw new InvalidArgumentError("Write each code with its sex, as in 1=female,2=male,3=total.");
  });
  return Object.fromEntries(pairs);
}

async function measurePaths(
  paths: string[],
  flags: MeasureFlags,
  progress: Progress,
): Promise<Measurement> {
  const { measureGiven } = await import("../measure/measure-files.js");
  const { findFiles } = await import("../measure/node/find-files.js");
  const { measureAll } = await import("../measure/node/pool.js");
  const decimal = flags.decimal && (flags.decimal === "comma" ? "," : ".");
  const options: MeasureOptions = { ...flags, columns: flags.column, units: flags.unit, decimal };
  return measureGiven(findFiles(paths), options, (batches, settings) =>
    measureAll(
      batches,
      { ...settings, curves: flags.report !== undefined },
      {
        jobs: flags.jobs ?? availableParallelism(),
        onProgress: (count, { population }) =>
          progress.show(printable(`${count} life tables: ${population}`)),
      },
    ),
  ).finally(() => progress.clear());
}

/** A file's own text could hold codes that a terminal obeys. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "�");

async function measure(paths: string[], flags: MeasureFlags): Promise<void> {
  const { formats } = await import("../measure/format.js");
  const { report, format, method = "kannisto" } = flags;
  if (report !== undefined && !/\.html?$/i.test(report)) {
    throw new InputError("The name of a report must end in .html.", { file: report });
  }
  const progress = createProgress();
  const { rows, warnings, notes, hints, explanations, refusal } = await measurePaths(
    paths,
    flags,
    progress,
  );
  if (flags.explain) {
    const { explanationText } = await import("../measure/explain-text.js");
    // CSV and JSON are for programs, which must find nothing else on standard output.
    const stream = format === "table" ? process.stdout : process.stderr;
    stream.write(`${printable(explanationText(explanations))}\n`);
  }
  for (const warning of warnings) warn(printable(warning));
  if (refusal) throw new InputError(printable(refusal.problem), refusal);

  process.stdout.write(formats[format](rows));
  for (const note of notes) progress.log(`note: ${printable(note)}`);
  for (const hint of hints) progress.log(`hint: ${hint}`);
  if (report === undefined) return;
  const { writeWhole } = await import("../files/folder-update.js");
  const { measureReport } = await import("../measure/node/measure-report.js");
  writeWhole(report, await measureReport(rows, method, warnings));
  progress.log(`Wrote ${report}`);
}

const choice = (flags: string, about: string, choices: readonly string[]): Option =>
  new Option(flags, about).choices(choices);

/** The options that say how a file is to be read. */
function addReadingOptions(command: Command): Command {
  return command
    .option("--explain", "show how each file was understood")
    .option(
      "--column <role=header>",
      "say what a column holds, as in q=Risk or ignore=#4",
      addColumn,
    )
    .option(
      "--unit <header=unit>",
      "give a column's unit, as in mx=per-1000 or Pop=thousands",
      addUnit,
    )
    .addOption(
      choice("--quantity <name>", "what columns headed by year, sex or age hold", [
        "m",
        "q",
        "l",
        "d",
        "e",
      ]),
    )
    .addOption(
      choice("--decimal <mark>", "the decimal mark, if the numbers do not show it", [
        "point",
        "comma",
      ]),
    )
    .option(
      "--sex-codes <codes>",
      "what the codes of sex mean, as in 1=female,2=male",
      parseSexCodes,
    )
    .addOption(
      choice("--last-age <kind>", "whether a last age such as 85 means 85+", ["open", "closed"]),
    );
}

export function addMeasure(program: Command): void {
  const command = program
    .command("measure")
    .description("the modal age, life expectancy and more, from your own files")
    .argument(
      "<path...>",
      "HMD's files, CSV, workbooks or XML, loose or packed, or folders of them",
    )
    .addOption(choice("--sex <sex>", "only this sex; also that of a table that names none", sexes))
    .option(
      "--years <range>",
      "only periods that start in these years, as in 1950-2009",
      parseYears,
    )
    .option(
      "--method <name>",
      "auto (best for most data), kannisto, discrete, pspline, or a law such as gompertz",
      "kannisto",
    )
    .addOption(
      choice("--age-origin <where>", "where a fit enters each rate", ["midpoint", "start"]).default(
        "midpoint",
      ),
    )
    .option("--interval", "add a 95% confidence interval for the mode; auto always has one")
    .option(
      "--bootstrap <draws>",
      "take that interval from a Poisson bootstrap",
      wholeNumber(40, 1e6),
    )
    .option("--seed <number>", "fixes a bootstrap's draws", wholeNumber(0, 2 ** 31), 1)
    .addOption(
      choice("--closure <rule>", "how to close a table that stops early", ["logistic", "constant"]),
    );
  addReadingOptions(command)
    .addOption(
      choice("--format <format>", "how to print the results", ["table", "csv", "json"]).default(
        "table",
      ),
    )
    .option("--report <file.html>", "also write one self-contained page with charts")
    .option("--jobs <count>", "the threads to use (default: one a core)", wholeNumber(1, 256))
    .action(measure);
}
