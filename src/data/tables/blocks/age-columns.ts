// Finds the columns of ages in a block, by their headers or else by their values.
import { greatest, range } from "d3-array";
import type { AgeLabel } from "../../ages.js";
import { plain, wordsOf } from "../../plain-text.js";
import { textAt, type Row } from "../grids/grid.js";
import type { Overrides } from "../read-options.js";
import { keyNamed, namesAge, readLabel } from "../roles/read-label.js";
import { CODE_WORDS } from "../roles/vocabulary.js";
import { isNumeric } from "../values/numbers.js";
import { ageIn, areSteps, notAnAgeIn } from "./row-kinds.js";

export interface AgeColumns {
  /** One for each of the panels that stand side by side. */
  readonly panels: readonly number[];
  /** Those that say the same again, as a code or in another form. */
  readonly twins: readonly number[];
  readonly why: string;
}

interface Candidate {
  index: number;
  labels: string[];
  ages: AgeLabel[];
  distinct: number;
  /** Whether its cells are such as `1-4`, which nothing but ages are. */
  isWorded: boolean;
}

/** The rows above a block in which its ages may be named. */
const HEADER_DEPTH = 8;
const FEWEST_UNNAMED_AGES = 5;

function candidateAt(
  index: number,
  sample: readonly Row[],
  above: readonly Row[],
): Candidate | undefined {
  const ages: AgeLabel[] = [];
  let others = 0;
  let worded = 0;
  for (const { cells } of sample) {
    const cell = cells.at(index) ?? "";
    const age = ageIn(cell);
    if (age) ages.push(age);
    if (age && !isNumeric(cell)) worded++;
    if (!age && cell !== "" && !notAnAgeIn(cell)) others++;
    if (others > 2 + sample.length / 4) return undefined;
  }
  if (ages.length <= others) return undefined;
  const labels = above
    .slice(-HEADER_DEPTH)
    .map((row) => textAt(row, index))
    .filter(Boolean);
  const distinct = new Set(ages.map(({ start }) => start)).size;
  return { index, labels, ages, distinct, isWorded: worded > 0 };
}

function isNamedAge({ labels }: Candidate): boolean {
  const lowest = labels.filter((label) => !/^\(?\d+\)?$/.test(label)).at(-1) ?? "";
  if (namesAge(lowest)) return true;
  const isOtherwiseNamed =
    readLabel(lowest).quantity !== undefined || (keyNamed(lowest) ?? "year") !== "year";
  return !isOtherwiseNamed && labels.some((label) => label.length < 80 && namesAge(label));
}

function looksLikeAges({ ages, distinct, labels }: Candidate): boolean {
  const rises = ages.slice(1).filter(({ start }, at) => start >= ages[at].start).length;
  const isQuantity = labels.length > 0 && readLabel(labels[labels.length - 1]).symbol !== undefined;
  return (
    !isQuantity && distinct >= FEWEST_UNNAMED_AGES && areSteps(ages) && rises >= 0.7 * ages.length
  );
}

/** Of columns that all give the ages, the one that says most. */
function best(alike: readonly Candidate[]): Candidate {
  const merit = ({ labels, ages, distinct, isWorded }: Candidate): number => {
    const isCode = CODE_WORDS.test(wordsOf(plain(labels.at(-1) ?? "")));
    const startsAtBirth = ages.some(({ start }) => start === 0);
    return (
      (areSteps(ages) ? 1000 : 0) +
      distinct +
      (isWorded ? 5 : 0) +
      (startsAtBirth ? 2 : 0) -
      (isCode ? 3 : 0)
    );
  };
  return greatest(alike, merit) ?? alike[0];
}

/** A later column starts a panel if numbers stand between it and the ages before it. */
function inPanels(found: readonly Candidate[], sample: readonly Row[]): Candidate[][] {
  const panels: Candidate[][] = [];
  for (const candidate of found) {
    const panel = panels.at(-1);
    const between = range((panel?.at(-1)?.index ?? 0) + 1, candidate.index);
    const hasValuesBetween = between.some((index) => {
      const cells = sample.slice(0, 50).map((row) => textAt(row, index));
      return new Set(cells.filter(isNumeric)).size > Math.min(4, sample.length - 1);
    });
    if (panel && !hasValuesBetween) panel.push(candidate);
    else panels.push([candidate]);
  }
  return panels;
}

function choose(candidates: readonly Candidate[], overrides: Overrides): [Candidate[], string] {
  const roleOf = ({ index, labels }: Candidate) => overrides.roleOf([`#${index + 1}`, ...labels]);
  const given = candidates.filter((candidate) => roleOf(candidate) === "age");
  if (given.length > 0) return [given, "You named it."];
  const free = candidates.filter((candidate) => roleOf(candidate) === undefined);
  const named = free.filter(isNamedAge);
  if (named.length > 0) return [named, "Its header names the age."];
  const likely = free.filter(looksLikeAges);
  if (likely.length === 0) return [[], ""];
  const first = best(likely);
  const alike = likely.filter(({ labels }) => labels.at(-1) === first.labels.at(-1));
  return [alike, "Its values run like ages."];
}

export function findAgeColumns(
  sample: readonly Row[],
  above: readonly Row[],
  overrides: Overrides,
): AgeColumns | undefined {
  const width = sample.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const candidates = range(width).flatMap((index) => candidateAt(index, sample, above) ?? []);
  const [found, why] = choose(candidates, overrides);
  if (found.length === 0) return undefined;
  const leaders = inPanels(found, sample).map(best);
  const panels = leaders
    .filter((leader, at) => at === 0 || areSteps(leader.ages))
    .map(({ index }) => index);
  const twins = found.map(({ index }) => index).filter((index) => !panels.includes(index));
  return { panels, twins, why };
}
