import { closureOf, type Closure } from "./closures.js";
import { tagOf } from "./contents.js";
import { isNative, isReference, knownValue } from "./known-values.js";

/** A variable that a function reaches, or the member that it takes from a namespace. */
export interface Variable {
  /** As a message names it: `weights`, `weights in helper.ts`, `process.env.HOME`. */
  name: string;
  value: unknown;
  isTopLevel: boolean;
}

const CONSTANTS = /^(undefined|NaN|Infinity|(Math|Number)\.[A-Z\d_]+)$/;
const UNSET = Symbol("unset");

function readOrUnset(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return UNSET;
  }
}

/** Whether only the members that code names count, since the rest varies with the surroundings. */
function isNamespace(value: unknown): value is object {
  if (!isReference(value) || closureOf(value)) return false;
  if (value === globalThis || value === Math || isNative(value)) return true;
  const process = Reflect.get(globalThis, "process") as { env?: unknown } | undefined;
  if (value === process || value === process?.env) return true;
  const isModule = tagOf(value) === "Module" || Object.hasOwn(value, "__esModule");
  return isModule && !knownValue(value);
}

/** `Object.prototype` differs between engines, and `call` is the same in every function. */
const leadsAstray = (holder: object, key: string): boolean =>
  typeof holder === "function" && /^(prototype|call|apply|bind)$/.test(key);

function follow(name: string, root: unknown, path: readonly string[]): [string, unknown] {
  const taken = [name];
  let value = root;
  for (const key of path) {
    const holder = value;
    if (!isNamespace(holder) || leadsAstray(holder, key)) break;
    value = readOrUnset(() => Reflect.get(holder, key));
    taken.push(key);
  }
  return [taken.join("."), value];
}

/** The present values of all that a function takes from outside itself. */
export function variablesOf({ site, readers }: Closure): Variable[] {
  const place = site.modulePath === "" ? "" : ` in ${site.modulePath}`;
  const values = readers().map(readOrUnset);
  return site.free.flatMap(({ name, isTopLevel, paths }, index) => {
    const members = new Map(paths.map((path) => follow(name, values[index], path)));
    return [...members]
      .filter(([member]) => !CONSTANTS.test(member))
      .map(([member, value]) => ({ name: member + place, value, isTopLevel }));
  });
}

const PATCHABLE = [Object, Array, String, Number, Map, Set, Date];

/** The methods that the notebook has added to the built-in classes, or replaced there. */
export function patchedBuiltIns(): unknown[] {
  return PATCHABLE.flatMap(({ name, prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors<object>(prototype))
      .filter(([, { value }]) => isReference(value) && closureOf(value))
      .map(([key, { value }]) => [name, key, value as unknown]),
  );
}
