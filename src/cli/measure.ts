import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option, type Command } from "commander";
import type { ColumnNames } from "../data/tables/layout.js";
import { keys, quantities, type Quantity } from "../data/tables/column-names.js";
import { sexes } from "../demography/choice.js";
import type { Sex } from "../demography/demography-types.js";
import { InputError, suggest } from "../errors.js";
import type { MeasureSettings } from "../measure/row.js";
import { wholeNumber } from "./common-flags.js";
import { createProgress } from "./progress.js";

interface MeasureFlags extends Required<Pick<MeasureSettings, "method" | "ageOrigin">> {
  sex?: Sex;
  years?: [number, number];
  interval?: boolean;
  bootstrap?: number;
  seed: number;
  closure?: "logistic" | "constant";
  column?: ColumnNames;
  quantity?: Quantity;
  decimal?: "point" | "comma";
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
  const roles: string[] = [...keys, ...quantities];
  const [, role = "", header = ""] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (roles.includes(role)) return { ...given, [role]: header };
  throw new InvalidArgumentError(`Write ROLE=HEADER, where ROLE is one of ${roles.join(", ")}.`);
}

async function measure(paths: string[], flags: MeasureFlags): Promise<void> {
  const { modeMethods } = await import("../demography/mode/modal-age.js");
  const { formats, summariseNotes } = await import("../measure/format.js");
  const { findInputs } = await import("../measure/inputs.js");
  const { measureAll } = await import("../measure/pool.js");
  const { batchesOf } = await import("../measure/subjects.js");
  const { method, ageOrigin, closure, bootstrap: replicates, seed, report } = flags;
  if (!modeMethods.includes(method)) {
    const hint = `${suggest(method, modeMethods)} The methods are ${modeMethods.join(", ")}.`;
    throw new InputError(`There is no method "${method}".`, { hint });
  }
  if (report !== undefined && !/\.html?$/i.test(report)) {
    throw new InputError("The name of a report must end in .html.", { file: report });
  }
  const progress = createProgress();
  const batches = batchesOf(
    findInputs(paths, (text) => progress.log(`note: ${text}`)),
    {
      ...flags,
      columns: flags.column,
      decimal: flags.decimal && (flags.decimal === "comma" ? "," : "."),
      onWarning: (text) => progress.log(`warning: ${text}`),
    },
  );
  const interval = replicates
    ? ({ seed, replicates, method: "bootstrap" } as const)
    : flags.interval
      ? { seed }
      : undefined;
  const rows = await measureAll(
    batches,
    { method, ageOrigin, closure, interval, curves: report !== undefined },
    {
      jobs: flags.jobs ?? availableParallelism(),
      onProgress: (count, { population }) => progress.show(`${count} life tables: ${population}`),
    },
  ).finally(() => progress.clear());
  if (rows.length === 0) {
    const hint =
      (flags.sex ?? flags.years) ? "No table is of that --sex and those --years." : undefined;
    throw new InputError("There is nothing to measure.", { file: paths.join(", "), hint });
  }

  process.stdout.write(formats[flags.format](rows));
  for (const note of summariseNotes(rows)) progress.log(`note: ${note}`);
  if (rows.some((row) => row.flags.includes("not-closed"))) {
    progress.log("note: To close such a table, use --closure logistic or --closure constant.");
  }
  if (report === undefined) return;
  const { writeWhole } = await import("../files/folder-update.js");
  const { measureReport } = await import("../measure/measure-report.js");
  writeWhole(report, await measureReport(rows, method));
  progress.log(`Wrote ${report}`);
}

const choice = (flags: string, about: string, choices: readonly string[]): Option =>
  new Option(flags, about).choices(choices);

export function addMeasure(program: Command): void {
  program
    .command("measure")
    .description("the modal age, life expectancy and more, from your own files")
    .argument("<path...>", "HMD text files, CSV, TSV or .xlsx, or folders of them")
    .addOption(choice("--sex <sex>", "only this sex; also that of a table that names none", sexes))
    .option(
      "--years <range>",
      "only periods that start in these years, as in 1950-2009",
      parseYears,
    )
    .option("--method <name>", "kannisto, discrete, pspline, or a law such as gompertz", "kannisto")
    .addOption(
      choice("--age-origin <where>", "where a fit enters each rate", ["midpoint", "start"]).default(
        "midpoint",
      ),
    )
    .option("--interval", "add a 95% confidence interval for the mode")
    .option(
      "--bootstrap <draws>",
      "take that interval from a Poisson bootstrap",
      wholeNumber(40, 1e6),
    )
    .option("--seed <number>", "fixes a bootstrap's draws", wholeNumber(0, 2 ** 31), 1)
    .addOption(
      choice("--closure <rule>", "how to close a table that stops early", ["logistic", "constant"]),
    )
    .option("--column <role=header>", "say what a column hasContent, as in q=Risk", addColumn)
    .addOption(
      choice("--quantity <name>", "what columns headed by year, sex or age hold", [
        "m",
        "q",
        "l",
        "d",
      ]),
    )
    .addOption(
      choice("--decimal <mark>", "the decimal mark, if the numbers do not show it", [
        "point",
        "comma",
      ]),
    )
    .addOption(
      choice("--format <format>", "how to print the results", ["table", "csv", "json"]).default(
        "table",
      ),
    )
    .option("--report <file.html>", "also write one self-contained page with charts")
    .option("--jobs <count>", "the threads to use (default: one a core)", wholeNumber(1, 256))
    .action(measure);
}
