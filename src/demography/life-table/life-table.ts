import { optionChecker, warnOnce } from "../../options.js";
import { checkChoice, protocols, sexes } from "../choice.js";
import type { LifeTable, Protocol, Sex } from "../demography-types.js";
import { assemble, withOpenInterval } from "./assemble.js";
import { tailOf, type Closure } from "./closure.js";
import { checkYearsLived, widthsOf, type LifeTableInput } from "./input.js";
import { negligibleShare, scheduleOf, type Schedule } from "./schedule.js";
import { completeIntervals } from "./years-lived.js";

/** Options of `lifeTable`. */
export interface LifeTableOptions {
  /** Whose rule for infant deaths applies. Default: `"total"`, the mean of the two sexes' rules. */
  readonly sex?: Sex;
  /** The rule for a(0): Andreev-Kingkade in `"v6"`, Coale-Demeny in `"v5"`. Default: `"v6"`. */
  readonly protocol?: Protocol;
  /**
   * How to close a table that stops with people alive, or whose open interval has no rate.
   * Default: the first kind is left without `e`, and the second is closed by `"logistic"`.
   */
  readonly closure?: Closure;
}

const checkOptions = optionChecker<LifeTableOptions>("lifeTable", {
  sex: true,
  protocol: true,
  closure: true,
});

/**
 * A period life table, from counts or from any one of its columns.
 *
 * In an interval of n years, where those who die live a years of it, the rate m gives the
 * probability q = n·m / (1 + (n − a)·m). Then d = l·q die, and L = n·l − (n − a)·d years are lived.
 * In an open last interval all die, after 1/m years. Each rule applied is listed in `notes`.
 *
 * @example
 * ```ts
 * const toy = lifeTable({ ages: [80, 81, 82], m: [0.1, 0.2, 0.5], open: true });
 * toy.q[0].toFixed(4); // => "0.0952"
 * lifeExpectancy(toy, 80).toFixed(3); // => "3.255"
 * ```
 */
export function lifeTable(input: LifeTableInput, options: LifeTableOptions = {}): LifeTable {
  checkOptions(options);
  warnOfMisplacedOptions(input, options);
  const { sex = "total", protocol = "v6", closure } = options;
  checkChoice("sex", sex, sexes);
  checkChoice("protocol", protocol, protocols);
  if (typeof closure === "string") checkChoice("closure", closure, ["logistic", "constant"]);
  const schedule = scheduleOf(input);
  const last = schedule.ages.length - 1;
  const open = schedule.widths[last] === Infinity;
  checkYearsLived(input, widthsOf(input.ages, open || input.open === true));

  const given = input.a ?? [];
  const closed = completeIntervals(open ? withoutLast(schedule) : schedule, {
    sex,
    protocol,
    given,
  });
  const end = schedule.ages[last] + (open ? 0 : schedule.widths[last]);
  if (open) {
    const rate = schedule.column === "m" ? schedule.values[last] : 0;
    const years = rate > 0 ? 1 / rate : given[last];
    if (years) return assemble(withOpenInterval(closed, end, years), null);
  } else {
    const alive = closed.q.reduce((share, q) => share * (1 - q), 1);
    if (closed.q[last] === 1) return assemble(closed, null);
    if (closure === undefined && alive >= negligibleShare) {
      const note = `The table stops at age ${end} with ${(100 * alive).toPrecision(3)}% alive, so it has no life expectancy.`;
      return assemble({ ...closed, notes: [...closed.notes, note] }, null);
    }
  }
  const { years, note } = tailOf(closed, end, closure ?? "logistic");
  const intervals = withOpenInterval({ ...closed, notes: [...closed.notes, note] }, end, years);
  return assemble(intervals, typeof closure === "object" ? null : end);
}

/** `lifeTable({ ages, m, sex })` is an easy slip, which would apply the rule for both sexes. */
function warnOfMisplacedOptions(input: LifeTableInput, options: LifeTableOptions): void {
  for (const name of ["sex", "protocol", "closure"] as const) {
    if (!(name in input) || options[name] !== undefined) continue;
    const hint = () => `Pass it in the second argument: lifeTable(input, { ${name}: … }).`;
    warnOnce(`lifeTable ignores "${name}" in its first argument.`, hint);
  }
}

function withoutLast(schedule: Schedule): Schedule {
  const { ages, widths, values } = schedule;
  return {
    ...schedule,
    ages: ages.slice(0, -1),
    widths: widths.slice(0, -1),
    values: values.slice(0, -1),
  };
}
