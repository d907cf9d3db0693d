// What a table's other columns add to it: a(x), and the years left at its end.
import type { LifeTableInput } from "../../../demography/life-table/input.js";
import { valueAt } from "../column.js";
import { LONGEST_LIFE } from "../roles/settle-roles.js";
import type { Series, TableSource } from "../series.js";

const isLifetime = (years: number): boolean => years > 0 && years < LONGEST_LIFE;

/** The file's a(x) for each closed interval, if that is what its column is. */
function statedYears(ages: readonly number[], { columns: { a } }: Series): (number | null)[] {
  const none = ages.map(() => null);
  if (!a) return none;
  const widths = ages.slice(1).map((age, row) => age - ages[row]);
  const given = widths.map((_, row) => valueAt(a, ages[row]));
  // Actuarial tables call an annuity a(x), which fails this test.
  if (!given.every((years, row) => years >= 0 && years <= widths[row])) return none;
  // Chiang's a(x) is a share of the interval.
  const wide = given.filter((_, row) => widths[row] >= 4);
  const isShare = wide.length > 2 && wide.every((years) => years <= 1);
  return [...given.map((years, row) => (isShare ? years * widths[row] : years)), null];
}

const endsInDeath = ({ open, q }: LifeTableInput): boolean => open === true || q?.at(-1) === 1;

const yearsLeftAt = (age: number, { columns: { T, l } }: Series): number =>
  valueAt(T, age) / valueAt(l, age);

/** The a(x) that a life table's own person-years imply. The last is that of an open group. */
export function yearsFromTable(
  input: LifeTableInput,
  series: Series,
): (number | null)[] | undefined {
  const { ages } = input;
  const { l, L } = series.columns;
  if (!l || !(L ?? series.columns.T)) return undefined;
  const closed = ages.slice(1).map((next, row) => {
    const width = next - ages[row];
    const left = valueAt(l, next);
    const years = (valueAt(L, ages[row]) - width * left) / (valueAt(l, ages[row]) - left);
    return years > 0 && years < width ? years : null;
  });
  const last = yearsLeftAt(ages[ages.length - 1], series);
  return [...closed, endsInDeath(input) && isLifetime(last) ? last : null];
}

/** The life expectancy that the file gives at its last age. A table of counts has no need of it. */
function statedLeft(input: LifeTableInput, series: Series): number {
  const age = input.ages[input.ages.length - 1];
  if (input.deaths) return NaN;
  if (series.columns.e) return valueAt(series.columns.e, age);
  return endsInDeath(input) ? NaN : yearsLeftAt(age, series);
}

export function ending(
  input: LifeTableInput,
  series: Series,
): Pick<TableSource, "input" | "closure"> {
  const { ages, q } = input;
  const { m } = series.columns;
  const last = ages.length - 1;
  const width = ages[last] - ages[last - 1];
  const years = statedYears(ages, series);
  const left = statedLeft(input, series);
  const isStatedOpen =
    series.widths !== undefined &&
    series.widths.size > 0 &&
    !series.widths.has(`${ages[last]}+${width}`);
  if (input.open || (q?.[last] === 1 && (left > width || (isStatedOpen && left > 0)))) {
    const fromRate = input.m ? NaN : 1 / valueAt(m, ages[last]);
    years[last] = [left, fromRate].find(isLifetime) ?? null;
    return { input: { ...input, open: true, a: years } };
  }
  if (input.l)
    return {
      input: { ...input, a: years },
      closure: isLifetime(left) ? { lifeExpectancy: left } : undefined,
    };
  const dying = q?.[last] ?? 1 - Math.exp(-width * (input.m?.[last] ?? NaN));
  const lifeExpectancy = (left - width * (1 - dying / 2)) / (1 - dying);
  if (isLifetime(lifeExpectancy))
    return { input: { ...input, a: years }, closure: { lifeExpectancy } };
  // An e(x) too short for the whole interval shows that the interval is the open one.
  if (isLifetime(left) && dying < 1)
    return { input: { ...input, open: true, a: [...years.slice(0, last), left] } };
  return { input: { ...input, a: years } };
}
