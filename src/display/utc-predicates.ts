// Vega-Lite compares a predicate's time unit in local time, even if the unit asks for UTC. So such
// a predicate is given a copy of its field, in which the local clock reads what UTC does.
import { isObject, objectOr } from "../objects.js";
import { allViews, columnOf, definitionsOf, objectsIn, type ChartSpec } from "./spec.js";

type Predicate = Record<string, unknown>;

export const COMPARISONS = ["equal", "lt", "lte", "gt", "gte", "range", "oneOf"];

function predicatesWithUnits(test: unknown): Predicate[] {
  if (!isObject(test)) return [];
  if (test.timeUnit && typeof test.field === "string") return [test];
  return [test.and, test.or, test.not].flat().flatMap(predicatesWithUnits);
}

/** JavaScript would read a bare ISO date in UTC. */
function asLocal(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asLocal);
  return typeof value === "string" && /^\d{4}(-\d\d){0,2}$/.test(value) ? `${value}T00:00` : value;
}

/** Points a predicate at the copy of its field, and gives the transform that makes the copy. */
function redirect(predicate: Predicate): object {
  const column = columnOf(String(predicate.field));
  const time = `toDate(datum[${JSON.stringify(column)}])`;
  const parts = ["year", "month", "date", "hours", "minutes", "seconds", "milliseconds"];
  const sameClock = `datetime(${parts.map((part) => `utc${part}(${time})`).join(", ")})`;
  const copy = `${column.replace(/\W/g, "_")}_on_local_clock`;
  predicate.field = copy;
  for (const key of COMPARISONS.filter((name) => name in predicate)) {
    predicate[key] = asLocal(predicate[key]);
  }
  return { calculate: `isValid(${time}) ? ${sameClock} : null`, as: copy };
}

/** Makes predicates with time units hold for the same rows everywhere, in place. */
export function comparePredicatesInUtc(chart: ChartSpec): void {
  const copiesFor = (test: unknown): object[] => predicatesWithUnits(test).map(redirect);
  for (const view of allViews(chart)) {
    const conditions = Object.values(objectOr(view.encoding)).flatMap(definitionsOf);
    const transform = [
      ...objectsIn(view.transform).flatMap((step) => [...copiesFor(step.filter), step]),
      ...conditions.flatMap(({ test }) => copiesFor(test)),
    ];
    if (transform.length > 0) view.transform = transform;
  }
}
