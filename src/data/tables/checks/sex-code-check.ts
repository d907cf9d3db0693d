import { sum } from "d3-array";
import type { TableSource } from "../series.js";

/** The sum of the rates from age 40 to 75, in which men exceed women in nearly every population. */
function adultMortality({ input }: TableSource): number {
  const { ages, deaths, exposures, q, m, l } = input;
  const rateAt = (row: number): number =>
    q?.[row] ??
    m?.[row] ??
    (l ? 1 - l[row + 1] / l[row] : (deaths?.[row] ?? NaN) / (exposures?.[row] ?? NaN));
  return sum(ages, (age, row) => (age >= 40 && age < 75 ? rateAt(row) : 0));
}

/** Notices a file in which 1 is female and 2 is male. */
export class SexCodeCheck {
  /** For each population and period, the first sex's mortality, with a plus for men. */
  private readonly waiting = new Map<string, number>();
  private pairs = 0;
  private swapped = 0;

  add(source: TableSource): void {
    if (source.sex !== "male" && source.sex !== "female") return;
    const key = `${source.population ?? ""}\n${source.period ?? ""}`;
    const own = (source.sex === "male" ? 1 : -1) * adultMortality(source);
    const other = this.waiting.get(key);
    if (other === undefined) {
      this.waiting.set(key, own);
      return;
    }
    this.waiting.delete(key);
    this.pairs++;
    if (own + other < 0) this.swapped++;
  }

  seemSwapped(): boolean {
    return this.swapped > this.pairs / 2;
  }
}
