import type { LifeTable } from "../demography-types.js";
import { groupedCaveats, type Estimate } from "./estimate.js";
import { choosePeak, nearlyEqual, type Caveat, type DeathCurve, type Peak } from "./peak.js";
import type { SearchRange } from "./mode-types.js";

/** The columns of a life table from which its mode is read. */
export type DeathColumns = Pick<LifeTable, "ages" | "widths" | "q" | "d" | "modelledFrom">;

/** A run of intervals, usually one, with more deaths a year than the interval on either side. */
interface Summit extends Peak {
  readonly first: number;
  readonly last: number;
}

/** The mode of a life table's deaths, to the interval (`discrete`) or within it (`kannisto`). */
export function tableMode(
  table: DeathColumns,
  method: "discrete" | "kannisto",
  range: SearchRange,
): Estimate {
  const { ages, widths, modelledFrom } = table;
  const { peak, caveats: found } = choosePeak(deathCurve(table), range);
  if (!peak) return { mode: null, height: null, caveats: found };

  const { first, last } = peak;
  const { age: mode, height } = topOf(peak, table, method);

  const caveats: Caveat[] = [...found, ...groupedCaveats(widths[first])];
  // Two equal neighbours leave the parabola in no doubt: its tip is the boundary between them.
  if (last - first >= (method === "discrete" ? 1 : 2)) {
    const note = `Deaths are level from age ${ages[first]} to ${ages[last]}; the middle is taken.`;
    caveats.push({ flag: "tie", note });
  }
  if (modelledFrom !== null && mode >= modelledFrom) {
    const note = `Rates from age ${modelledFrom} come from a model, and so in part does the mode.`;
    caveats.push({ flag: "modelled", note });
  }
  return { mode, height, caveats };
}

/** Where in a summit the mode lies. */
function topOf(summit: Summit, table: DeathColumns, method: "discrete" | "kannisto"): Peak {
  const { first, last, height } = summit;
  const { ages, widths } = table;
  if (method === "discrete") return { age: (ages[first] + ages[last]) / 2, height };
  if (first === last) return parabolaTip(table, first);
  return { age: (ages[first] + ages[last] + widths[last]) / 2, height };
}

function deathCurve({ ages, widths, q, d }: DeathColumns): DeathCurve<Summit> {
  // A last interval in which all die gathers the deaths of every later age, whatever its label.
  const end = ages.length - 1;
  const count = widths[end] === Infinity || q[end] >= 1 ? end : end + 1;
  const density = (i: number) => d[i] / widths[i];

  const peaks: Summit[] = [];
  for (let first = 1; first < count - 1; first++) {
    const height = density(first);
    if (height <= density(first - 1) || nearlyEqual(height, density(first - 1))) continue;
    let last = first;
    while (last + 1 < count && nearlyEqual(height, density(last + 1))) last++;
    if (last + 1 < count && density(last + 1) < height) {
      peaks.push({ age: ages[first], height, first, last });
    }
  }
  const heightAt = (age: number) => {
    let i = count - 1;
    while (i > 0 && ages[i] > age) i--;
    return density(i);
  };
  return { peaks, firstAge: ages[0], lastAge: count > 0 ? ages[count - 1] : -Infinity, heightAt };
}

/**
 * The tip of the parabola whose areas over interval i and its two neighbours are their deaths.
 *
 * Cumulated deaths are then a cubic through the four boundaries, here in Newton's form, and the
 * tip is its inflection. With single years this is equation A.3 of Thatcher et al. (2010).
 */
function parabolaTip({ ages, widths, d }: DeathColumns, i: number): Peak {
  const x0 = ages[i - 1];
  const x1 = ages[i];
  const x2 = ages[i + 1];
  const x3 = ages[i + 1] + widths[i + 1];
  const [before, at, after] = [i - 1, i, i + 1].map((j) => d[j] / widths[j]);
  const rise = (at - before) / (x2 - x0);
  const bend = ((after - at) / (x3 - x1) - rise) / (x3 - x0);
  const age = (x0 + x1 + x2) / 3 - rise / (3 * bend);
  const u0 = age - x0;
  const u1 = age - x1;
  const u2 = age - x2;
  return { age, height: before + rise * (u0 + u1) + bend * (u0 * u1 + u0 * u2 + u1 * u2) };
}
