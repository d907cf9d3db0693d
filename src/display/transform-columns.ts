// Which columns each of Vega-Lite's transforms reads, and which it leaves behind.
import { isObject, objectOr } from "../objects.js";
import { columnOf, objectsIn } from "./spec.js";

type Transform = Record<string, unknown>;

/** The columns that rows have at some step. Undefined where only running the chart could tell. */
export type Columns = ReadonlySet<string> | undefined;

export const textsIn = (value: unknown): string[] =>
  [value].flat().filter((item) => typeof item === "string");

/** Each kind of transform has a key of its own name. Some also have another kind's key as an option. */
const KINDS = [
  ...["filter", "calculate", "density", "regression", "loess", "quantile", "lookup", "pivot"],
  ...["aggregate", "joinaggregate", "window", "stack", "impute", "fold", "flatten"],
  ...["bin", "timeUnit", "extent", "sample"],
];

export function kindOf(transform: Transform): string | undefined {
  return KINDS.find((kind) => kind in transform);
}

/** The fields that an expression or a predicate reads, unless it first asks whether they exist. */
function fieldsInTest(test: unknown): string[] {
  if (isObject(test)) {
    const inner = [test.and, test.or, test.not].flat().flatMap(fieldsInTest);
    return "valid" in test ? [] : [...textsIn(test.field), ...inner];
  }
  if (typeof test !== "string" || /\bis(Valid|Defined)\b/.test(test)) return [];
  const code = test.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '""');
  return [...code.matchAll(/\bdatum\.([\p{L}\d_$]+)/gu)].map(([, name]) => name);
}

export function fieldsReadBy(transform: Transform): string[] {
  const kind = kindOf(transform);
  if (kind === undefined) return [];
  if (kind === "filter" || kind === "calculate") return fieldsInTest(transform[kind]);
  const subject = kind === "timeUnit" ? undefined : transform[kind];
  const operations = kind === "bin" ? [] : [...objectsIn(subject), ...objectsIn(transform.sort)];
  const named = [
    subject,
    ...["field", "on", "groupby"].map((key) => transform[key]),
    kind === "pivot" ? transform.value : undefined,
    ...operations.filter(({ op }) => op !== "count").map(({ field }) => field),
  ];
  return named.flatMap(textsIn);
}

/** The columns that a transform makes, and whether it keeps only those and its groups. */
function outputsOf(transform: Transform): { made: string[]; replaces?: boolean } | undefined {
  const kind = kindOf(transform) ?? "";
  const named = textsIn(transform.as);
  const orElse = (usual: string[]): string[] => [...named, ...usual.slice(named.length)];
  const operations = objectsIn(transform[kind]).flatMap(({ as }) => textsIn(as));
  switch (kind) {
    case "aggregate":
      return { made: operations, replaces: true };
    case "joinaggregate":
    case "window":
      return { made: operations };
    case "bin":
    case "timeUnit":
    case "stack":
      return { made: orElse([named[0], `${named[0]}_end`]) };
    case "fold":
      return { made: orElse(["key", "value"]) };
    case "flatten":
      return { made: orElse(textsIn(transform.flatten)) };
    case "lookup":
      if ("param" in objectOr(transform.from)) return undefined;
      return { made: orElse(textsIn(objectOr(transform.from).fields)) };
    case "density":
      return { made: orElse(["value", "density"]), replaces: true };
    case "quantile":
      return { made: orElse(["prob", "value"]), replaces: true };
    case "regression":
    case "loess":
      if (transform.params) return undefined;
      return { made: orElse(textsIn([transform.on, transform[kind]])), replaces: true };
    case "pivot":
    case "":
      return undefined;
    default:
      return { made: named };
  }
}

export function columnsAfter(transform: Transform, before: Columns): Columns {
  const outputs = outputsOf(transform);
  if (!outputs) return undefined;
  const kept = outputs.replaces ? textsIn(transform.groupby) : before;
  if (!kept) return undefined;
  const names = [...kept, ...outputs.made];
  return new Set([...names, ...names.map(columnOf)]);
}
