import { InputError } from "../../errors.js";
import type { ModeFlag, SearchRange } from "./mode-types.js";

/** A local maximum of deaths by age. */
export interface Peak {
  readonly age: number;
  readonly height: number;
}

/** What the choice of a peak needs to know of a curve of deaths. */
export interface DeathCurve<P extends Peak> {
  /** Every local maximum, in order of age. */
  readonly peaks: readonly P[];
  readonly firstAge: number;
  readonly lastAge: number;
  readonly heightAt: (age: number) => number;
}

/** A flag with its explanation. */
export interface Caveat {
  readonly flag: ModeFlag;
  readonly note: string;
}

/** The peak that counts as the mode, if any does. */
export interface Choice<P extends Peak> {
  readonly peak: P | null;
  readonly caveats: readonly Caveat[];
}

/** Deaths in battle end below this age, and only a year of famine or epidemic peaks before it. */
export const OLD_AGE = 50;
const END_OF_CHILDHOOD = 5;
const RIVAL_SHARE = 0.98;
const RIVAL_DISTANCE = 2;

/** Equality that survives the rounding of a table rebuilt from one of its columns. */
export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(a, b);
}

/** An age as a note gives it. */
export function ageText(age: number): string {
  return String(Math.round(age * 10) / 10);
}

/** The highest peak in the range, and the oldest of equals. Every method chooses by this rule. */
export function choosePeak<P extends Peak>(curve: DeathCurve<P>, range: SearchRange): Choice<P> {
  const { peaks, heightAt } = curve;
  const to = Math.min(range.to ?? Infinity, curve.lastAge);
  const youngest = Math.max(range.from ?? END_OF_CHILDHOOD, curve.firstAge);
  if (youngest > to) return noMode(`There are no deaths by age to search from age ${youngest}.`);

  const from = range.from === undefined ? startOfOldAge(curve, youngest, to) : youngest;
  const candidates = peaks.filter(({ age }) => age >= youngest && age <= to);
  const peak = highestOf(candidates.filter(({ age }) => age >= from));
  // Where deaths are still rising at the end, an earlier bump is not the mode.
  if (!peak || (heightAt(to) > peak.height && !nearlyEqual(heightAt(to), peak.height))) {
    return noMode(`Deaths have no peak between ages ${ageText(from)} and ${ageText(to)}.`);
  }

  const caveats: Caveat[] = [];
  if (range.from === undefined && peak.age < OLD_AGE) {
    const note = `Deaths have no peak from age ${OLD_AGE}, so an earlier one is taken.`;
    caveats.push({ flag: "young", note });
  }
  const edge = [from, to].find((age) => heightAt(age) >= peak.height * (1 - 1e-9));
  if (edge !== undefined) {
    const note = `Deaths at age ${ageText(edge)}, an end of the range, are at least as many as at the mode.`;
    caveats.push({ flag: "edge", note });
  }
  const others = candidates.filter((other) => other !== peak);
  return { peak, caveats: [...caveats, ...rivalryCaveats(peak, others)] };
}

/** The highest of some peaks in order of age, and the last of equals. */
function highestOf<P extends Peak>(peaks: readonly P[]): P | undefined {
  let top: P | undefined;
  for (const peak of peaks) {
    if (!top || peak.height > top.height || nearlyEqual(peak.height, top.height)) top = peak;
  }
  return top;
}

/** The caveats for other peaks that are as high as the mode's, or nearly so. */
function rivalryCaveats(peak: Peak, others: readonly Peak[]): Caveat[] {
  const equals = others.filter((other) => nearlyEqual(other.height, peak.height));
  const rivals = others.filter(
    (other) =>
      !equals.includes(other) &&
      other.height >= RIVAL_SHARE * peak.height &&
      Math.abs(other.age - peak.age) > RIVAL_DISTANCE,
  );
  const caveats: Caveat[] = [];
  if (equals.length > 0) {
    const note = `Deaths peak equally high at ${listAges([...equals, peak])}; age ${ageText(peak.age)} is taken.`;
    caveats.push({ flag: "tie", note });
  }
  if (rivals.length > 0) {
    const note = `Deaths also peak at ${listAges(rivals)}, nearly as high or higher.`;
    caveats.push({ flag: "rival", note });
  }
  return caveats;
}

/** Old age starts at 50, unless the curve is over by then or only falls from there. */
function startOfOldAge(curve: DeathCurve<Peak>, youngest: number, to: number): number {
  const start = Math.max(OLD_AGE, youngest);
  if (start > to) return youngest;
  const peaksLater = curve.peaks.some(({ age }) => age >= start && age <= to);
  return peaksLater || curve.heightAt(to) > curve.heightAt(start) ? start : youngest;
}

function noMode(reason: string): Choice<never> {
  return {
    peak: null,
    caveats: [{ flag: "no-interior-mode", note: `No interior mode. ${reason}` }],
  };
}

function listAges(peaks: readonly Peak[]): string {
  return `${peaks.length > 1 ? "ages" : "age"} ${peaks.map(({ age }) => ageText(age)).join(", ")}`;
}

/** Refuses a range that holds no age. */
export function checkRange({ from = 0, to = Infinity }: SearchRange): void {
  if (!(from >= 0 && from <= to)) {
    throw new InputError(`There are no ages from ${from} to ${to} to search for a mode.`);
  }
}
