// How our estimates map onto the paper's printed values, and onto the shape of its tables.
import { groups } from "d3-array";
import { tally, table, type Claim, type Paper, type Result } from "modal-age";
import type { Estimates } from "./estimates.js";

export interface Row extends Estimates {
  code: string;
  country: string;
  sex: string;
  start: number;
  period: string;
}

export const headings: Record<string, string> = {
  "M-predicted": "Predicted M",
  "M-observed": "Observed M",
  "sdMplus-observed": "Observed SD(M+)",
  "sdMplus-predicted": "Predicted SD(M+)",
  "eM-predicted": "Predicted e(M)",
  b: "b",
};

const table3Quantities = ["M-observed", "sdMplus-observed", "sdMplus-predicted", "b"];

/** Results whose ids are a common stem and the name of each value. */
export function resultsAt(stem: string, values: Record<string, number>): Result[] {
  return Object.entries(values).map(([name, computed]) => ({ id: `${stem}/${name}`, computed }));
}

export function table3Results(rows: readonly Row[]): Result[] {
  return rows.flatMap(({ code, sex, period, mode, sd, predictedSd, b }) =>
    resultsAt(`table-3/${code}/${sex}/${period}`, {
      "M-observed": mode,
      "sdMplus-observed": sd,
      "sdMplus-predicted": predictedSd,
      b,
    }),
  );
}

/** Shows Table 3 as the paper sets it: a block a country, and the sexes side by side. */
export function showTable3(paper: Paper, rows: readonly Row[]): void {
  const columns = ["male", "female"].flatMap((sex) =>
    table3Quantities.map((quantity) => ({
      key: `${sex} ${quantity}`,
      label: headings[quantity],
      group: sex === "male" ? "Males" : "Females",
    })),
  );
  const lines = groups(rows, ({ code, period }) => code + period).map(([, [first]]) => {
    const line: Record<string, string | Claim> = { Country: first.country, Period: first.period };
    for (const { key } of columns) {
      line[key] = paper.get(`table-3/${first.code}/${key.replace(" ", `/${first.period}/`)}`);
    }
    return line;
  });
  table(lines, { groupBy: "Country", columns: ["Period", ...columns] });
}

/** How many of each of Table 3's quantities agree with the paper, as a row of a table. */
export function agreement(reading: string, claims: readonly Claim[]): Record<string, string> {
  const row: Record<string, string> = { Reading: reading };
  for (const quantity of table3Quantities) {
    const { agree, total } = tally(claims.filter(({ id }) => id.endsWith(`/${quantity}`)));
    row[headings[quantity]] = `${agree} of ${total}`;
  }
  return row;
}

export const agrees = ({ verdict }: Claim): boolean => verdict === "exact" || verdict === "close";
