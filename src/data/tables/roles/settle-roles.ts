// Lets the numbers of one table decide what its headers leave open.
import { greatest, groups, max, median, sum } from "d3-array";
import { InputError } from "../../../errors.js";
import { quote } from "../../encoding.js";
import { assign, NOT_SHOWN } from "../explanation.js";
import { typed } from "../read-options.js";
import { unitNameOf } from "../values/units.js";
import {
  draftOf,
  optionName,
  recast,
  valueOf,
  withRole,
  type ClaimedColumn,
  type Draft,
} from "./drafts.js";
import { settleRates, type Remarks } from "./settle-rates.js";
import { addsUpToRadix, isPowerOfTen, neverRises, shapeOf, type Shape } from "./shapes.js";
import { roleWords, type Quantity } from "./vocabulary.js";

/** The role and the unit of each column, in order. A column without a role is not used. */
export interface Settlement extends Remarks {
  readonly columns: readonly { readonly role: Quantity | undefined; readonly per: number }[];
}

/** No life expectancy is as large, so `Ex` with such values is an exposure. */
export const LONGEST_LIFE = 150;

const SHAPE_REASONS: Record<Shape, string> = {
  rate: "It rises like mortality.",
  l: "It falls from a round number, as survivors do.",
  d: "It adds up to a round number, as the deaths of a life table do.",
  e: "It falls by less than a year for each year of age, as life expectancy does.",
  p: "It is one less something that rises like mortality.",
};

function nameByShape(draft: Draft): void {
  const { claim } = draft.column;
  if (claim.by === "user" || claim.by === "header") return;
  const shape = shapeOf(draft.curve, Math.max(1, claim.per ?? claim.titlePer ?? 1)) ?? claim.shape;
  if (shape === undefined) return;
  // A title speaks of the whole file, which may hold more than the title names.
  const agrees = shape === "rate" ? draft.role === "q" || draft.role === "m" : draft.role === shape;
  const isCounts = draft.role === "deaths" || draft.role === "exposures";
  if (
    agrees ||
    (isCounts &&
      !(
        shape === "rate" &&
        draft.curve.values.some((value) => value % 1 !== 0) &&
        claim.titlePer === undefined
      ))
  )
    return;
  draft.column = { ...draft.column, claim: { ...claim, by: undefined } };
  recast(draft, shape === "rate" ? "q" : shape, SHAPE_REASONS[shape]);
}

const highestOf = ({ curve }: Draft): number => max(curve.values) ?? 0;

/** `Ex` and `Px` are also the symbols of exposure and population. */
function findCounts(drafts: readonly Draft[]): void {
  if (withRole(drafts, "exposures")) return;
  const large = drafts.find(
    (draft) =>
      (draft.role === "e" ||
        (draft.role === "p" && !withRole(drafts, "l") && !withRole(drafts, "q"))) &&
      highestOf(draft) > LONGEST_LIFE * draft.per,
  );
  if (large)
    recast(large, "exposures", `Its values are too large for a ${roleWords[large.role ?? "e"]}.`);
}

const nearly = (ratios: readonly number[], value: number, slack: number): boolean =>
  ratios.length >= 3 && (median(ratios, (ratio) => Math.abs(ratio / value - 1)) ?? 1) < slack;

/** Whether one column is the sum of another from each age on. */
function isSumOf(total: Draft, part: Draft): boolean {
  const { ages, values } = total.curve;
  const ratios = ages
    .slice(0, -1)
    .map((age, row) => (values[row] - values[row + 1]) / valueOf(part, age));
  return neverRises(values) && nearly(ratios.filter(Number.isFinite), 1, 0.002);
}

/** Actuaries' D, N, M and ä look like deaths, exposures, rates and a, but fall from the first age. */
function dropCommutation(drafts: readonly Draft[]): void {
  const why = "It is a commutation column: it only falls, with interest, from the first age.";
  const survivors = withRole(drafts, "l");
  const fallsSteadily = ({ curve: { ages, values } }: Draft): boolean =>
    values.length > 10 &&
    ages[0] < 70 &&
    neverRises(values) &&
    values[0] > 3 * values[values.length - 1];
  const discounted = drafts.filter(
    (draft) =>
      (draft.role === "d" || draft.role === "m") &&
      draft.column.claim.symbol !== undefined &&
      fallsSteadily(draft),
  );
  const others = drafts.some(
    (draft) =>
      !discounted.includes(draft) &&
      (draft.role === "q" || draft.role === "m" || draft === survivors),
  );
  if (!others) return;
  for (const draft of drafts) {
    const isSum = draft.role === "exposures" && discounted.some((part) => isSumOf(draft, part));
    if (isSum || discounted.includes(draft)) recast(draft, undefined, why);
  }
}

/** `lx` and `Lx` differ only by their case, which a file may have lost. */
function separateSurvivors(drafts: readonly Draft[]): void {
  const twins = drafts.filter(({ role }) => role === "l");
  if (twins.length < 2) return;
  const small = twins.filter(({ column }) => column.claim.symbol?.startsWith("l"));
  const round = twins.filter(({ curve }) => isPowerOfTen(curve.values[0]));
  const kept =
    twins.find(({ column }) => column.claim.by === "user") ??
    (small.length === 1 ? small[0] : (round.at(0) ?? twins[0]));
  const others = twins.filter(
    (twin) => twin !== kept && !(round.includes(twin) && twin.column.header === kept.column.header),
  );
  for (const other of others)
    recast(
      other,
      "L",
      `It lies between the survivors of ${quote(kept.column.header)}, as person-years do.`,
    );
}

function isRoundingOf({ curve }: Draft, precise: Draft): boolean {
  const decimals = max(curve.values, (value) => String(value).split(".").at(1)?.length ?? 0) ?? 0;
  return curve.ages.every(
    (age, row) => Math.abs(curve.values[row] - valueOf(precise, age)) <= 0.501 * 10 ** -decimals,
  );
}

/** Two columns with one role: a life table has one of each, so the file must say which. */
function checkTwins(drafts: readonly Draft[]): void {
  for (const [role, twins] of groups(drafts, (draft) => draft.role)) {
    if (role === undefined || twins.length < 2) continue;
    const small = twins.filter(({ column }) => /^[a-z]/.test(column.claim.symbol ?? ""));
    const precise = greatest(twins, ({ curve }) => curve.values.join().length) ?? twins[0];
    const isSame = twins.every((twin) => isRoundingOf(twin, precise));
    const isMinor = !["q", "m", "deaths", "exposures", "l"].includes(role);
    const symbolic = twins.filter(({ column }) => !column.claim.isLoose);
    if (isSame || isMinor || symbolic.length === 1) {
      const kept = isSame
        ? precise
        : symbolic.length === 1
          ? symbolic[0]
          : (small.at(0) ?? twins[0]);
      for (const twin of twins)
        if (twin !== kept)
          recast(twin, undefined, `The column ${quote(kept.column.header)} is used in its place.`);
      continue;
    }
    const both = twins
      .slice(0, 2)
      .map(
        ({ column }) =>
          `${quote(column.header)} (column ${column.claim.explanations[0].number ?? "of values"})`,
      );
    const { file, lines } = twins[0].column;
    throw new InputError(`${both.join(" and ")} seem to hold the same thing.`, {
      file,
      line: lines[0],
      hint: `Choose one with --column ${role}=HEADER, as in --column ${typed(`${role}=${optionName(twins[0])}`)}, or put the sex or year in each header.`,
    });
  }
}

/** A life table may call its own d and L deaths and person-years, and counts may be called Dx. */
function settleCounts(drafts: readonly Draft[]): void {
  const survivors = withRole(drafts, "l");
  const exposures = withRole(drafts, "exposures");
  const tableDeaths = withRole(drafts, "d");
  const deaths = withRole(drafts, "deaths");
  const hasRates = drafts.some(({ role }) => role === "q" || role === "m" || role === "l");
  if (!deaths) {
    if (tableDeaths && exposures && !survivors && !withRole(drafts, "q"))
      recast(tableDeaths, "deaths", "It stands beside exposures.");
    return;
  }
  const [radix, next] = survivors?.curve.values ?? [];
  if (Math.abs(radix - next - deaths.curve.values[0]) <= 1) {
    recast(
      deaths,
      tableDeaths ? undefined : "d",
      "It is the fall in the survivors, and so no count of deaths.",
    );
    if (exposures && deaths.role !== "deaths")
      recast(
        exposures,
        withRole(drafts, "L") ? undefined : "L",
        "It belongs to the life table, and counts no real people.",
      );
  } else if (
    !exposures &&
    !tableDeaths &&
    addsUpToRadix(deaths.curve) &&
    sum(deaths.curve.values) > 900
  ) {
    recast(deaths, "d", SHAPE_REASONS.d);
  } else if (hasRates && exposures) {
    const loose = [deaths, exposures].filter(({ column }) => column.claim.isLoose);
    for (const draft of loose)
      recast(draft, undefined, "Its header has further words, and the table has rates of its own.");
  }
}

/** A title may say that the population is in thousands, or a column of rates may show it. */
function settleCountUnits(drafts: readonly Draft[]): void {
  const deaths = withRole(drafts, "deaths");
  const exposures = withRole(drafts, "exposures");
  for (const draft of [deaths, exposures]) {
    const { by, per, titlePer = 1 } = draft?.column.claim ?? {};
    if (!draft || per !== undefined || titlePer >= 1 || by === "header") continue;
    draft.per = titlePer;
    draft.whyUnit = "A title gives its unit.";
  }
  if (!deaths || !exposures || exposures.per !== 1 || exposures.column.claim.isPerGiven) return;
  const crude = sum(deaths.curve.values) / deaths.per / sum(exposures.curve.values);
  const rate = withRole(drafts, "m");
  const ratios = rate?.curve.ages.map(
    (age) =>
      valueOf(deaths, age) / deaths.per / valueOf(exposures, age) / (valueOf(rate, age) / rate.per),
  );
  const isShown = nearly(ratios?.filter(Number.isFinite) ?? [], 1000, 0.05);
  if (crude < 1 || !(isShown || exposures.column.claim.titlePer === 0.001)) return;
  exposures.per = 0.001;
  exposures.whyUnit = isShown
    ? "In this unit the counts agree with the rates."
    : "A title gives its unit.";
}

/** A unit that suits a rate does not suit a count, and no other column has one. */
function clearOddUnits(drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    const isCount = draft.role === "deaths" || draft.role === "exposures";
    const isRate = draft.role === "q" || draft.role === "m" || draft.role === "p";
    if (draft.column.claim.isPerGiven || (isCount && draft.per < 1) || (isRate && draft.per > 1))
      continue;
    if (isRate && draft.per < 1) draft.per = 1 / draft.per;
    else Object.assign(draft, { per: 1, whyUnit: "" });
  }
}

/** A lone `Lx` that starts at no round number is more likely person-years than survivors. */
function checkLoneSurvivors(drafts: readonly Draft[]): void {
  const lone = withRole(drafts, "l");
  const { claim, file, lines, header } = lone?.column ?? {};
  if (
    !lone ||
    claim?.by === "user" ||
    !claim?.symbol?.startsWith("L") ||
    isPowerOfTen(lone.curve.values[0])
  )
    return;
  if (
    drafts.some(({ role }) => role === "q" || role === "m" || role === "d" || role === "deaths")
  ) {
    recast(lone, "L", "It starts at no round number, as survivors would.");
    return;
  }
  throw new InputError(`${quote(header ?? "")} may be person-years, which make no life table.`, {
    file,
    line: lines?.[0],
    hint: `If these are survivors, say so with --column ${typed(`l=${optionName(lone)}`)}.`,
  });
}

/** Says so if the table rests on a column that only its numbers name. */
function noteGuess(drafts: readonly Draft[], { notes, caveats }: Remarks): void {
  const basis = (["q", "m", "l", "d", "p", "e"] as const)
    .map((role) => withRole(drafts, role))
    .find(Boolean);
  if (!basis?.role || basis.column.claim.by !== undefined || caveats.length > 0) return;
  notes.push(
    `${quote(basis.column.header)} is read as the ${roleWords[basis.role]}, by its numbers alone. If it is not, say what it is with --column or --quantity.`,
  );
}

function record(drafts: readonly Draft[]): void {
  // Two columns can share the rows of one indicator, and the one that is used has the last word.
  const inOrder = [...drafts.filter(({ role }) => !role), ...drafts.filter(({ role }) => role)];
  for (const { column, role, per, why, whyUnit } of inOrder) {
    for (const explanation of column.claim.explanations) {
      const reason = why || NOT_SHOWN;
      assign(explanation, role ?? "ignore", role ? `${reason} ${whyUnit}`.trim() : reason);
      explanation.unit = role ? (unitNameOf(per) ?? null) : null;
    }
  }
}

export function settleRoles(columns: readonly ClaimedColumn[]): Settlement {
  const drafts = columns.map(draftOf);
  const remarks: Remarks = { notes: [], caveats: [] };
  try {
    drafts.forEach(nameByShape);
    findCounts(drafts);
    separateSurvivors(drafts);
    dropCommutation(drafts);
    checkLoneSurvivors(drafts);
    settleCounts(drafts);
    clearOddUnits(drafts);
    const hasCounts =
      withRole(drafts, "deaths") !== undefined && withRole(drafts, "exposures") !== undefined;
    settleRates(drafts, !hasCounts, remarks);
    checkTwins(drafts);
    settleCountUnits(drafts);
    noteGuess(drafts, remarks);
  } finally {
    record(drafts);
  }
  return { ...remarks, columns: drafts.map(({ role, per }) => ({ role, per })) };
}
