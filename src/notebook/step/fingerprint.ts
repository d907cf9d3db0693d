import { sha256Now } from "../../hash.js";
import type { Fingerprint, FingerprintPart, StandIn } from "../../host.js";
import { canonicalSource } from "./canonical-source.js";
import { closureOf, type Closure, type Site } from "./closures.js";
import { contentsOf, propertiesOf } from "./contents.js";
import { isReference, isShippedPackage, knownValue } from "./known-values.js";
import { variablesOf } from "./variables.js";

export interface FingerprintOptions {
  standIn: StandIn;
  /** Variables that are neither hashed nor followed. */
  skipped: ReadonlySet<string>;
}

/** The whole search: the variables that were found, and what all of them have in common. */
interface Search extends FingerprintOptions {
  variables: Map<string, unknown>;
  /** Each number that lost digits in its part's hash. */
  roundedOff: number[];
  usesOtherPackages: boolean;
}

/** The search through one variable's value. */
interface Walk {
  search: Search;
  /** Each object gets a number when it is first met, which ends cycles and shows aliases. */
  numbers: Map<object, number>;
  waiting: { value: object; owner?: object }[];
  holdsData: boolean;
  isComplete: boolean;
}

/** Engines disagree on the last bits of `Math.exp`, and a record must load in all of them. */
const SIGNIFICANT_DIGITS = 12;
const HASH_LENGTH = 16;

export const shortHash = (text: string): string => sha256Now(text).slice(0, HASH_LENGTH);

function spellNumber(search: Search, value: number): string {
  if (Number.isInteger(value)) return Object.is(value, -0) ? "-0" : String(value);
  search.roundedOff.push(value);
  return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
}

/** A primitive in full, a known value by its name, and any other by its number. */
function mention(walk: Walk, value: unknown, owner?: object): string {
  if (typeof value === "number") return spellNumber(walk.search, value);
  if (typeof value === "string") return JSON.stringify(value);
  if (!isReference(value)) return `${typeof value} ${JSON.stringify(String(value))}`;
  const known = closureOf(value) ? undefined : knownValue(value);
  if (known) {
    walk.isComplete &&= !known.isVolatile;
    walk.search.usesOtherPackages ||= known.from !== undefined && !isShippedPackage(known.from);
    return `<${known.name}>`;
  }
  if (!walk.numbers.has(value)) {
    walk.numbers.set(value, walk.numbers.size);
    walk.waiting.push({ value, owner });
  }
  return `#${String(walk.numbers.get(value))}`;
}

const codeHashes = new WeakMap<Site, string>();

function codeHashOf(site: Site): string {
  const hash = codeHashes.get(site) ?? sha256Now(site.code.map(canonicalSource).join());
  codeHashes.set(site, hash);
  return hash;
}

/** What a function holds as an object, such as a static field or a table of earlier results. */
function ownStateOf(made: object, { readPrivate }: Closure): unknown[] {
  const keys = Reflect.ownKeys(made).filter(
    (key) => !/^(length|name|prototype)$/.test(String(key)),
  );
  const prototype: unknown = Object.getOwnPropertyDescriptor(made, "prototype")?.value;
  const hasMethods = isReference(prototype) && Reflect.ownKeys(prototype).length > 1;
  return [
    ...propertiesOf(made, keys),
    ...(readPrivate?.(made) ?? []),
    ...(hasMethods ? [prototype] : []),
  ];
}

/** A function's code, and what it reaches. A top-level variable becomes a part of its own. */
function functionContents(walk: Walk, made: object, closure: Closure): unknown[] {
  const { site } = closure;
  const { variables } = walk.search;
  const held = ownStateOf(made, closure);
  const reached: unknown[] = [];
  for (const { name, value, isTopLevel } of variablesOf(closure)) {
    const isNamed =
      isReference(value) && !closureOf(value) && knownValue(value)?.isVolatile === false;
    if (isTopLevel && !isNamed && !variables.has(name)) variables.set(name, value);
    // A kernel may still hold a function from an earlier version of a module.
    const isPart = isTopLevel && !isNamed && Object.is(variables.get(name), value);
    if (isPart) reached.push(name);
    else if (isNamed) reached.push(value);
    else held.push(value);
  }
  walk.holdsData ||= held.some((value) => typeof value !== "function");
  walk.isComplete &&= !site.importsLate;
  // The methods of one class or object share their code, and differ in name.
  const method = site.methods || closure.readPrivate ? (Reflect.get(made, "name") as unknown) : "";
  return [codeHashOf(site), method, ...reached, ...held];
}

function contentsIn(walk: Walk, value: object, owner: object | undefined): unknown[] | undefined {
  const closure = closureOf(value);
  if (closure) return functionContents(walk, value, closure);
  walk.holdsData = true;
  const standIn = walk.search.standIn(value, owner);
  if (standIn !== undefined) return ["stands for", standIn];
  try {
    return typeof value === "function" ? undefined : contentsOf(value);
  } catch {
    // A getter of a package threw, or an object is not what its tag says.
    return undefined;
  }
}

/** Breadth first, so that a long chain of objects cannot exhaust the stack. */
function partOf(search: Search, root: unknown): FingerprintPart {
  const holdsData = !isReference(root);
  const walk: Walk = { search, numbers: new Map(), waiting: [], holdsData, isComplete: true };
  const lines = [mention(walk, root)];
  for (const { value, owner } of walk.waiting) {
    const contents = contentsIn(walk, value, owner);
    walk.isComplete &&= contents !== undefined;
    lines.push(contents?.map((one) => mention(walk, one, value)).join() ?? "unseen");
  }
  return {
    hash: shortHash(lines.join("\n")),
    holdsData: walk.holdsData,
    isComplete: walk.isComplete,
  };
}

/**
 * Hashes some named values, and each top-level variable that their functions reach: data by value,
 * and functions by their code and what they close over.
 */
export function fingerprint(
  roots: Record<string, unknown>,
  options: FingerprintOptions,
): Fingerprint {
  const variables = new Map(Object.entries(roots));
  const search: Search = { ...options, variables, roundedOff: [], usesOtherPackages: false };
  const parts = new Map<string, FingerprintPart>();
  const skipped: string[] = [];
  for (const [name, value] of variables) {
    if (options.skipped.has(name)) skipped.push(name);
    else parts.set(name, partOf(search, value));
  }
  const exactHash = sha256Now(JSON.stringify([[...parts], search.roundedOff]));
  return { parts, skipped, exactHash, usesOtherPackages: search.usesOtherPackages };
}
