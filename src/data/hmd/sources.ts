import { InputError } from "../../errors.js";
import { sexes } from "../../demography/choice.js";
import type { Quantity } from "../tables/roles/vocabulary.js";
import { nameOf, sourceOf, type Series, type TableSource } from "../tables/series.js";
import type { HmdPart } from "./parse-hmd.js";

const lifeTableColumns: Record<string, Quantity> = { mx: "m", qx: "q", ax: "a", ex: "e" };

const OLD_AGE = 85;

/** HMD has `.` for an old age at which nobody lived. A stray survivor beyond it cannot be reached. */
function untilNobodyIsLeft(values: readonly number[], ages: readonly number[]): number[] {
  const end = values.findIndex((value, row) => Number.isNaN(value) && ages[row] >= OLD_AGE);
  return values.map((value, row) => (end >= 0 && row > end ? NaN : value));
}

/** The tables in one of HMD's files of life tables or of death rates. */
export function hmdSources(part: HmdPart, warn: (warning: string) => void): TableSource[] {
  const { file, header } = part;
  if (header.content !== "life table" && header.content !== "rates") {
    const hint = "Give deaths with exposures, death rates, or life tables.";
    throw new InputError("This HMD file holds no mortality to measure.", { file, line: 1, hint });
  }
  return part.read().flatMap(({ label, line, ages: starts, open, values }) => {
    const ages = starts.map((start, row) => ({ start, open: open && row === starts.length - 1 }));
    const column = (name: string) => ({
      file,
      header: name,
      ages,
      values: untilNobodyIsLeft(values[name], starts),
      lines: ages.map((_, row) => line + row),
    });
    const named = Object.entries(lifeTableColumns).filter(([name]) => name in values);
    const series: Series[] =
      header.content === "rates"
        ? sexes.filter((sex) => sex in values).map((sex) => ({ sex, columns: { m: column(sex) } }))
        : [
            {
              sex: header.sex,
              columns: Object.fromEntries(
                named.map(([name, quantity]) => [quantity, column(name)]),
              ),
            },
          ];
    if (series.length === 0 || Object.keys(series[0].columns).length === 0) {
      throw new InputError("There is no column of rates or probabilities.", {
        file,
        line: line - 1,
      });
    }
    return series.flatMap((one) => {
      const dated = { ...one, period: label };
      const source = sourceOf(dated);
      if (!source) warn(`${file}:${line}: ${nameOf(dated)} has no values, and is skipped.`);
      return source ?? [];
    });
  });
}
