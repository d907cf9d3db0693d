// Turns the pieces of one table into its columns, each with its role and in plain units.
import { groups } from "d3-array";
import { quote } from "../../encoding.js";
import { curveOf, inOrderOfAge, pickRows } from "../column.js";
import type { Claim, ClaimedColumn } from "../roles/drafts.js";
import type { Measure } from "../roles/measures.js";
import { settleRoles, type Settlement } from "../roles/settle-roles.js";
import { shapeOf } from "../roles/shapes.js";
import type { Caveat } from "../checks/caveat.js";
import type { Series } from "../series.js";
import { storedColumn } from "./stored-columns.js";
import { sectionOf, type Piece, type TableEntry } from "./table-index.js";

function claimOf(piece: Piece, measure: Measure): Claim {
  const { indicator } = piece.set;
  const { title } = sectionOf(piece);
  const given = measure.given.quantity ?? indicator?.given.quantity;
  const named = measure.quantity ?? indicator?.label.quantity;
  const givenPer = measure.given.per ?? indicator?.given.per;
  const byTitle = title.quantity && (title.isGiven ? "user" : "title");
  return {
    quantity: given ?? named ?? title.quantity,
    by: given ? "user" : named ? "header" : byTitle,
    symbol: measure.symbol ?? indicator?.label.symbol,
    isLoose:
      measure.quantity !== undefined &&
      measure.symbol === undefined &&
      measure.rest !== "" &&
      measure.qualifier === "",
    per: givenPer ?? measure.per ?? indicator?.label.per,
    isPerGiven: givenPer !== undefined,
    titlePer: title.per,
    shape: measure.shape,
    explanations:
      indicator && !measure.quantity && (given ?? named)
        ? [indicator.explanation]
        : measure.explanations,
  };
}

/** Columns of one meaning whose ages follow on each other, as one column. Others stay apart. */
function joinParts(parts: ClaimedColumn[], notes: string[]): ClaimedColumn[] {
  if (parts.length === 1) return parts;
  const known = parts
    .map((part) => ({ part, ages: curveOf(part).ages }))
    .filter(({ ages }) => ages.length > 0);
  if (known.length < 2) return [known.at(0)?.part ?? parts[0]];
  known.sort((a, b) => a.ages[0] - b.ages[0]);
  const followOn = known.every(
    ({ ages }, at) => at === 0 || ages[0] > (known[at - 1].ages.at(-1) ?? 0),
  );
  const isOneColumn = parts.every(
    ({ claim }) => claim.explanations === parts[0].claim.explanations,
  );
  if (!followOn && !isOneColumn) return parts;
  const kept = known.map(({ part, ages }, at) => {
    const from = at === 0 ? 0 : ages[0];
    const to = known.at(at + 1)?.ages[0] ?? Infinity;
    const rows = [...part.ages.keys()].filter(
      (row) => !followOn || (part.ages[row].start >= from && part.ages[row].start < to),
    );
    return pickRows(part, rows);
  });
  const [first] = kept;
  const other = kept.find(({ header }) => header !== first.header);
  if (other)
    notes.push(
      `The column ${quote(other.header)} carries on from ${quote(first.header)} at age ${other.ages[0].start}, and they are read as one.`,
    );
  const explanations = kept.flatMap(({ claim }) => claim.explanations);
  return [
    {
      ...first,
      ages: kept.flatMap(({ ages }) => ages),
      values: kept.flatMap(({ values }) => values),
      lines: kept.flatMap(({ lines }) => lines),
      fault: kept.find(({ fault }) => fault)?.fault,
      claim: { ...first.claim, explanations },
    },
  ];
}

const meaningOf = ({ claim }: ClaimedColumn): string =>
  `${claim.quantity ?? claim.shape ?? ""} ${claim.symbol ?? ""}`;

/** What the labels of a table give away about it. */
function caveatsOf({ period, pieces }: TableEntry): Caveat[] {
  const caveats: Caveat[] = [];
  const { cause } = pieces[0].set;
  if (cause !== undefined)
    caveats.push({
      flag: "one-cause",
      note: `The deaths are those of ${quote(cause)}, which is not known to stand for all causes.`,
    });
  if (period !== undefined && /partial|to date|ytd/i.test(period))
    caveats.push({
      flag: "part-year",
      note: "The deaths are those of part of a year, so the rates are too low.",
    });
  return caveats;
}

/**
 * Makes a loader for the tables of one file. The tables that share their columns share one
 * settlement, so that a small population is read as its large neighbour is.
 */
export function seriesLoader(): (entry: TableEntry) => Series {
  const ids = new Map<object, number>();
  const settlements = new Map<string, Settlement>();
  function signatureOf(column: ClaimedColumn): string {
    const { explanations, quantity, by, per = 1, titlePer = 1 } = column.claim;
    if (!ids.has(explanations[0])) ids.set(explanations[0], ids.size);
    const shape = by === undefined ? shapeOf(curveOf(column), Math.max(1, per, titlePer)) : "";
    return [ids.get(explanations[0]), quantity, per, titlePer, shape].join();
  }

  return (entry) => {
    const { population, sex, period, pieces } = entry;
    const notes: string[] = [];
    const parts = pieces.flatMap((piece) =>
      piece.measures.map((measure) => ({
        ...storedColumn(piece.block.store, piece.set.groups, measure),
        claim: claimOf(piece, measure),
      })),
    );
    const columns = groups(parts, meaningOf)
      .flatMap(([, alike]) => joinParts(alike, notes))
      .map(inOrderOfAge);
    const signature = columns.map(signatureOf).join(";");
    const settlement = settlements.get(signature) ?? settleRoles(columns);
    if (columns.some(({ values }) => values.some((value) => value > 0)))
      settlements.set(signature, settlement);
    const [{ block, set }] = pieces;
    const series: Series = {
      population,
      sex,
      period,
      columns: {},
      notes: [...notes, ...settlement.notes],
      caveats: [...settlement.caveats, ...caveatsOf(entry)],
      widths: block.store.widths,
      countedAt: pieces.map((piece) => sectionOf(piece).title.countedAt).find(Boolean),
      isSexCoded: set.isSexCoded,
    };
    for (const [at, { role, per }] of settlement.columns.entries()) {
      const column = columns[at];
      if (role)
        series.columns[role] =
          per === 1 ? column : { ...column, values: column.values.map((value) => value / per) };
    }
    return series;
  };
}
