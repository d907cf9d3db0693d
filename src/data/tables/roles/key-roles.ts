// What each column of labels stands for, now that all its labels are known.
import { greatest } from "d3-array";
import { plain, wordsOf } from "../../plain-text.js";
import { assign } from "../explanation.js";
import type { Overrides } from "../read-options.js";
import type { BlockStore } from "../values/block-store.js";
import { areIndicators } from "./indicators.js";
import type { KeyColumn } from "./plan-columns.js";
import { readLabel } from "./read-label.js";
import { isSexNumber, isUnknownSex, sexNamed } from "./sex-labels.js";
import { neededKeys } from "./spare-keys.js";
import { CODE_WORDS, type KeyKind, type Role } from "./vocabulary.js";

/** Places among a block's columns of keys. */
export interface KeyRoles {
  readonly population?: number;
  readonly sex?: number;
  readonly year?: number;
  /** The last year of each period, where it has a column of its own. */
  readonly lastYear?: number;
  readonly cause?: number;
  readonly multiplier?: number;
  readonly indicators: readonly number[];
  /** The other columns that are needed to tell tables apart. */
  readonly others: readonly number[];
  /** The different labels of each column. */
  readonly labels: readonly (readonly string[])[];
}

const isPeriod = (label: string): boolean =>
  /^\d{4}/.test(label) && readLabel(label).period !== undefined;

function areSexes(labels: readonly string[]): boolean {
  const named = labels.filter((label) => label !== "" && !isUnknownSex(label));
  const isSexAlone = (label: string): boolean =>
    sexNamed(label) !== undefined &&
    readLabel(label).quantity === undefined &&
    readLabel(label).rest.length < 12;
  const isLetters = named.includes("M") && named.includes("F") && named.length <= 3;
  return (
    isLetters ||
    (named.every(isSexAlone) &&
      named.some((label) => label.length > 2 && sexNamed(label) !== "total"))
  );
}

/** The labels say more than a header such as "Dim1" or "Variable" does. */
function kindOf(
  { kind, isGiven }: KeyColumn,
  labels: readonly string[],
  namesQuantity: () => boolean,
): KeyKind | undefined {
  if (isGiven || kind === "sex" || kind === "year" || kind === "cause" || kind === "multiplier")
    return kind;
  if (kind !== "population" && areSexes(labels)) return "sex";
  if (kind !== "population" && labels.every(isPeriod)) return "year";
  if (labels.some((label) => /^all causes/i.test(label))) return "cause";
  if (kind === "quantity") return namesQuantity() ? kind : undefined;
  const named = labels
    .slice(0, 50)
    .filter((label) => label.length > 1 && readLabel(label).quantity).length;
  return named >= Math.min(labels.length, 50) / 2 &&
    (kind === undefined || named > 1) &&
    namesQuantity()
    ? "quantity"
    : kind;
}

/** Of several columns of one kind, that with names and the plainest header. */
function merit({ stack, isGiven }: KeyColumn, labels: readonly string[]): number {
  const header = wordsOf(plain(stack.own.at(-1) ?? ""));
  const isCode =
    CODE_WORDS.test(header) ||
    (labels.length > 0 && labels.every((label) => /^[\d.]*$/.test(label)));
  const isSecondary = /\b(type|parent|mid|level|update|source)\b/.test(header);
  return (isGiven ? 8 : 0) - (isSecondary ? 4 : 0) - (isCode ? 2 : 0);
}

const endsPeriod = ({ stack }: KeyColumn): boolean =>
  /2$|\b(end|to|last|final)\b/.test(plain(stack.own.at(-1) ?? ""));

function explain(store: BlockStore, roles: KeyRoles): void {
  const { keys } = store.plan;
  const say = (at: number | undefined, role: Role, why?: string): void => {
    if (at === undefined) return;
    const { explanation, isGiven, kind } = keys[at];
    const reason = kind === role ? "Its header says so." : "Its labels show it.";
    assign(explanation, role, isGiven ? "You named it." : (why ?? reason));
  };
  for (const [at, { explanation }] of keys.entries()) {
    explanation.why =
      roles.labels[at].length > 1
        ? "It is not needed to tell the tables apart."
        : "It is the same in every row.";
  }
  say(roles.population, "population");
  say(roles.year, "year");
  say(roles.lastYear, "year", "It holds the last year of each period.");
  const isCoded = roles.sex !== undefined && roles.labels[roles.sex].every(isSexNumber);
  say(
    roles.sex,
    "sex",
    isCoded
      ? "Its header says so. Unless you say otherwise, 1 is male and 2 is female."
      : undefined,
  );
  say(roles.cause, "key", "It names the cause of death.");
  say(roles.multiplier, "quantity", "It gives the unit of each value.");
  for (const at of roles.indicators) say(at, "quantity");
  for (const at of roles.others) say(at, "key", "Without it, ages would repeat.");
}

/** `hasNamedValues` says that the headers name the quantities, so that no column of labels need. */
export function keyRolesOf(
  store: BlockStore,
  hasNamedValues: boolean,
  overrides: Overrides,
): KeyRoles {
  const { keys } = store.plan;
  const labels = keys.map((_, at) => [...new Set(store.groups.map((group) => group.labels[at]))]);
  const kinds = keys.map((key, at) =>
    kindOf(
      key,
      labels[at],
      () => !hasNamedValues && areIndicators(labels[at].slice(0, 500), overrides),
    ),
  );
  const all = (kind: KeyKind): number[] =>
    keys.flatMap((_, at) => (kinds[at] === kind && labels[at].some(Boolean) ? at : []));
  const main = (kind: KeyKind): number | undefined =>
    greatest(all(kind), (at: number) => merit(keys[at], labels[at]));
  const years = all("year");
  const year = greatest(years, (at: number) => {
    const isDated = labels[at].every((label) => /^\d{4}/.test(label));
    return merit(keys[at], []) + (isDated ? 5 : 0) - (endsPeriod(keys[at]) ? 1 : 0);
  });
  const named = {
    population: main("population"),
    sex: main("sex"),
    year,
    lastYear: years.find((at) => at !== year && endsPeriod(keys[at]) && labels[at].every(isPeriod)),
    cause: main("cause"),
    multiplier: main("multiplier"),
  };
  const indicators = all("quantity");
  const chosen = keys.flatMap(({ isGiven, kind }, at) => (isGiven && kind === undefined ? at : []));
  const certain = [
    ...Object.values(named).filter((at) => at !== undefined),
    ...indicators,
    ...chosen,
  ];
  const doubtful = keys.flatMap((_, at) => (certain.includes(at) ? [] : at));
  const others = [...chosen, ...neededKeys(store, certain, doubtful, labels)].sort((a, b) => a - b);
  const roles = { ...named, indicators, others, labels };
  explain(store, roles);
  return roles;
}
