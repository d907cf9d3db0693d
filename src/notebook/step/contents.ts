// What each kind of object holds. Kinds are told by their tags, which survive a change of realm.
import { sha256Now } from "../../hash.js";
import { closureOf } from "./closures.js";
import { isNative } from "./known-values.js";

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): string =>
  sha256Now(new Uint8Array(buffer, byteOffset, byteLength));

/** What an object keeps in slots of its own, beside its properties. Undefined if we cannot see it. */
function slotsOf(value: object, tag: string): unknown[] | undefined {
  if (/^Float\d+Array$/.test(tag)) return Array.from(value as Float64Array);
  if (ArrayBuffer.isView(value)) return [bytesOf(value)];
  if (tag.startsWith("Intl.")) return [(value as Intl.NumberFormat).resolvedOptions()];
  switch (tag) {
    case "Object":
    case "Module":
    case "Array":
    case "Arguments":
    case "TextEncoder":
      return [];
    case "Map":
      return [...(value as Map<unknown, unknown>)].flat();
    case "Set":
      return [...(value as Set<unknown>)];
    case "ArrayBuffer":
      return [bytesOf(new Uint8Array(value as ArrayBuffer))];
    case "Date":
    case "Number":
    case "String":
    case "Boolean":
      return [value.valueOf()];
    case "RegExp":
    case "Error":
    case "URL":
    case "URLSearchParams":
      return [(value as URL).toString()];
    case "TextDecoder": {
      const { encoding, fatal, ignoreBOM } = value as TextDecoder;
      return [encoding, fatal, ignoreBOM];
    }
    default:
      return undefined;
  }
}

/** The keys and values of some properties. A getter of the notebook's counts as a function. */
export function propertiesOf(holder: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.flatMap((key) => {
    const property = Object.getOwnPropertyDescriptor(holder, key) as Record<string, unknown>;
    const accessors = [property.get, property.set].filter((one) => one !== undefined) as object[];
    const isOwnCode = accessors.length > 0 && accessors.every(closureOf);
    const value: unknown = isOwnCode ? accessors : Reflect.get(holder, key);
    return [key, property.enumerable, value];
  });
}

const ownConstructor = (prototype: object): unknown =>
  Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;

/** The prototypes that the notebook made, nearest first, and whether a package's class follows. */
function ancestryOf(value: object): { own: object[]; isForeign: boolean } {
  const own: object[] = [];
  let prototype = Reflect.getPrototypeOf(value);
  while (prototype) {
    const maker = ownConstructor(prototype);
    if (typeof maker === "function" && !closureOf(maker))
      return { own, isForeign: !isNative(maker) };
    own.push(prototype);
    prototype = Reflect.getPrototypeOf(prototype);
  }
  return { own, isForeign: false };
}

function isPlainList(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false;
  const keys = Object.keys(value);
  return keys.length === value.length && (keys.at(-1) ?? "-1") === String(value.length - 1);
}

function ownKeysOf(value: object, tag: string): PropertyKey[] {
  if (ArrayBuffer.isView(value)) return [];
  // The built-in classes that Node writes in JavaScript keep their state under symbols.
  if (!/^(Object|Array|Map|Set|RegExp)$/.test(tag)) return Object.keys(value);
  return Reflect.ownKeys(value);
}

/** All that an object holds, in a fixed order. Undefined if some of it cannot be seen. */
export function contentsOf(value: object): unknown[] | undefined {
  // The prototype of a class that extends Map has its tag, but no entries.
  const tag = typeof ownConstructor(value) === "function" ? "Object" : tagOf(value);
  const slots = slotsOf(value, tag);
  const { own, isForeign } = ancestryOf(value);
  // A package's class may have private fields. One that extends Map, as d3's does, is its entries.
  if (!slots || (isForeign && tag === "Object")) return undefined;
  const privates = own.map((prototype) => {
    const maker = ownConstructor(prototype);
    return typeof maker === "function" ? closureOf(maker)?.readPrivate?.(value) : undefined;
  });
  const kind = [tag, own.at(0), ...privates];
  if (isPlainList(value)) return [...kind, "list", ...value];
  const keys = isForeign && /^(Map|Set)$/.test(tag) ? [] : ownKeysOf(value, tag);
  return [...kind, slots.length, ...slots, ...propertiesOf(value, keys)];
}
