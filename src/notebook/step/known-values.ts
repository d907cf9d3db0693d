// What the notebook did not make counts by its name: the exports of packages, and the built-ins.

export interface KnownValue {
  name: string;
  /** The package that exports it, unless it is a built-in. */
  from?: string;
  /** Whether it gives other results from one run to the next, or looks outside the notebook. */
  isVolatile: boolean;
}

/** Whether an import names the library, or one of the packages that come with it. */
export const isShippedPackage = (specifier: string): boolean =>
  /^(modal-age|d3-array|d3-format|d3-random)(\/|$)/.test(specifier);

const PURE_NODE_MODULES = /^(node:)?(assert|buffer|path|querystring|url|util|zlib)(\/|$)/;
const OTHER_NODE_MODULES = /^node:|^(child_process|crypto|fs|https?|module|net|os|process)(\/|$)/;

/** Files of the project that Node loads for itself, so that their code is never seen here. */
const LOADED_BY_NODE = /^[./#]|^file:/;

const exported = new WeakMap<object, KnownValue>();

export const isReference = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/** Learns the names of a package's exports, and gives the exports back. */
export function notePackage<Exports extends object>(specifier: string, exports: Exports): Exports {
  const from = specifier.replace(/^node:|(?<=^modal-age)\/.*/, "");
  const isNode = OTHER_NODE_MODULES.test(specifier) && !PURE_NODE_MODULES.test(specifier);
  const isVolatile = isNode || LOADED_BY_NODE.test(specifier);
  function note(name: string, value: unknown): void {
    if (!isReference(value) || exported.has(value)) return;
    exported.set(value, { name: `${name} of ${from}`, from, isVolatile });
  }
  const { default: main } = exports as { default?: unknown };
  note("*", exports);
  note("default", main);
  // Sorted, since a bundle lists a module's exports in another order than Node does.
  for (const name of Object.keys(exports).sort()) note(name, Reflect.get(exports, name));
  const members = Object.getOwnPropertyDescriptors(isReference(main) ? main : {});
  for (const name of Object.keys(members).sort()) note(name, members[name].value);
  return exports;
}

/** Node writes some of these in JavaScript and a browser does not, so both go by this list. */
const GLOBAL_NAMES = (
  "Math JSON Reflect Intl console structuredClone TextDecoder TextEncoder URL URLSearchParams " +
  "Buffer atob btoa setTimeout clearTimeout queueMicrotask"
).split(" ");
const globalNames = new Map<unknown, string>(
  GLOBAL_NAMES.map((name) => [Reflect.get(globalThis, name), name]),
);

const VOLATILE_NATIVES = /^(random|now|eval|Function|fetch|bound .*)$/;

export const isNative = (value: unknown): value is { name: string } =>
  typeof value === "function" &&
  /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));

/** The name of a value that came from a package or from JavaScript itself. */
export function knownValue(value: object): KnownValue | undefined {
  const global = globalNames.get(value);
  if (global !== undefined) return { name: global, isVolatile: false };
  const known = exported.get(value);
  if (known || !isNative(value)) return known;
  const isVolatile = VOLATILE_NATIVES.test(value.name);
  return { name: isVolatile ? "volatile" : value.name, isVolatile };
}
