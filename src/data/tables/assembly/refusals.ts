// Says what was found in a file that gives no table, what is lacking, and what to try.
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import { NOT_SHOWN, type FileExplanation } from "../explanation.js";
import { baseNameOf } from "../../input-file.js";
import { textOf, type Grid } from "../grids/grid.js";
import { typed } from "../read-options.js";
import { readLabel } from "../roles/read-label.js";
import { readTitle } from "../roles/read-title.js";
import type { Series } from "../series.js";

/** The refusal of a file that holds no mortality. In a folder, such a file is only skipped. */
export class NoMortality extends InputError {}

const NEEDS = "It needs deaths with exposures, or one of m, q, l, d and e.";

function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  return distinct.slice(0, 4).map(quote).join(", ") + (distinct.length > 4 ? " and others" : "");
}

function noBlock(grids: readonly Grid[], file: string): InputError {
  for (const grid of grids) {
    for (const row of grid.rows()) {
      return new NoMortality(
        `No table of mortality by age was found: no row or column holds ages with numbers beside them. The first line is ${quote(textOf(row))}.`,
        {
          file,
          hint: `${NEEDS} If it has ages, name their column, as in --column age=Alder --column q=Risk.`,
        },
      );
    }
  }
  return new NoMortality("The file is empty.", { file });
}

export function noTable(grids: readonly Grid[], { file, blocks }: FileExplanation): InputError {
  if (blocks.length === 0) return noBlock(grids, file);
  const columns = blocks.flatMap((block) => block.columns).filter(({ role }) => role === "ignore");
  const indicators = columns.filter(({ number }) => number === null).map(({ name }) => name);
  const others = columns.map(({ header }) => header).filter((header) => readLabel(header).isOther);
  const titles = blocks.flatMap((block) => block.titles).filter((title) => readTitle(title).other);
  const hasUnnamed = columns.some(({ why }) => why === NOT_SHOWN);
  const held = [indicators, titles, hasUnnamed ? [] : others].find(({ length }) => length > 0);
  if (held) {
    return new NoMortality(
      `The file holds no all-cause mortality. It has figures by age of ${listOf(held)}.`,
      {
        file,
        hint: `${NEEDS} If it has them under another name, say which, as in --column ${typed(`m=${indicators.at(0) ?? "HEADER"}`)}. --explain shows how it was read.`,
      },
    );
  }
  const unnamed = columns.filter(({ why }) => why === NOT_SHOWN);
  const names = unnamed.map(({ header, name }) => header || name);
  const found =
    names.length > 0
      ? `nothing says what ${listOf(names)} ${names.length > 1 ? "hold" : "holds"}, and the numbers do not rise with age as mortality does`
      : "no column of numbers stands beside them";
  return new NoMortality(`No table of mortality was found. There are ages, but ${found}.`, {
    file,
    line: blocks[0].firstLine,
    hint: `${NEEDS} Name a column, as in --column ${typed(`q=${unnamed.at(0)?.name ?? "HEADER"}`)}, or all of them, as in --quantity m. If the whole file is deaths or a population, say which, as in --column ${typed(`deaths=${baseNameOf(file)}`)}. --explain shows how the file was read.`,
  });
}

/** The refusal of a table that has some columns, but none to make a life table from. */
export function lacking({ columns }: Series): InputError {
  const { deaths, exposures } = columns;
  const lone = deaths ?? exposures ?? Object.values(columns).at(0);
  const place = { file: lone?.file, line: lone?.lines[0] };
  if (deaths) {
    return new NoMortality("There are deaths but no exposures.", {
      ...place,
      hint: "Name the file of the population too, or its column with --column exposures=HEADER. For a life table's deaths, use --column d=HEADER.",
    });
  }
  if (exposures) {
    return new NoMortality("The file holds a population by age, but no mortality.", {
      ...place,
      hint: "Name the file of deaths too, or their column with --column deaths=HEADER.",
    });
  }
  return new NoMortality(
    `There is no column of deaths, m, q, l, d or e${lone ? `, only ${quote(lone.header)}` : ""}.`,
    {
      ...place,
      hint: "Name the column with --column, as in --column q=HEADER, or say what all of them hold with --quantity.",
    },
  );
}
