import { RUNTIME } from "./rewrite.js";

/** The names that the cells of one session share. */
export interface Scope {
  /** Evaluates an expression that sees these names. */
  evaluate(code: string): unknown;
  /** Makes a name assignable. One that is new throws `unset()` when read, until it is assigned. */
  declare(name: string, unset?: () => Error): void;
  assign(name: string, value: unknown): void;
  /** Takes a name's value away. Using it then throws `fault()`, until it is assigned again. */
  withhold(name: string, fault: () => Error): void;
  /** Whether a name has been declared. */
  has(name: string): boolean;
  /** Every name that has been declared. */
  names(): string[];
  /** Makes a name constant, until it is declared again. */
  lock(name: string): void;
  /** Forgets every name. */
  clear(): void;
}

// Libraries test for these to learn where they run, so `const window = 5` must stay private too.
const TELLTALES = ["window", "document", "self", "navigator", "process", "define", "module"];
const UNSHADOWABLE = /^(undefined|NaN|Infinity|eval|globalThis|\w+Storage)$/;
const globals = globalThis as Record<string, unknown>;
let hostNames: ReadonlySet<string> | undefined;

function findHostNames(): Set<string> {
  const names = new Set(TELLTALES);
  let holder: unknown = globalThis;
  for (; holder; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (!/^[A-Za-z]\w*$/.test(name) || UNSHADOWABLE.test(name)) continue;
      // Node loads classes such as Response when they are first read, which is slow.
      if (/^[a-z]/.test(name) || !isLazyClass(name)) names.add(name);
    }
  }
  return names;
}

const isLazyClass = (name: string): boolean =>
  /^(Headers|Request|Response|FormData|WebSocket|EventSource|\w+Event)$/.test(name) ||
  !("value" in (Object.getOwnPropertyDescriptor(globalThis, name) ?? {}));

function hostValue(name: string): unknown {
  try {
    return globals[name];
  } catch {
    // A page opened from a file may be refused `caches` or `indexedDB`.
    return undefined;
  }
}

/** An object that throws when it is used in any way. It stands in where no getter can. */
function untouchable(fault: () => Error): object {
  const refuse = (): never => {
    throw fault();
  };
  return new Proxy(refuse, new Proxy({}, { get: () => refuse }));
}

/**
 * Declared names are properties of the global object, which keeps loops over them fast. The host's
 * own globals are instead copied to variables that only cells see, so a cell can declare `crypto`
 * or `name` and leave the library's intact.
 */
export function createScope(): Scope {
  hostNames ??= findHostNames();
  const shadowed = hostNames;
  const variables = [...shadowed].join();
  const enclose = globalThis.eval(
    `(function (${variables}) {"use strict"; return function () { return eval(arguments[0]); }; })`,
  ) as (...values: unknown[]) => (code: string) => unknown;
  const evaluate = enclose(...[...shadowed].map(hostValue));
  const declared = new Set<string>();
  const replaced = new Map<string, PropertyDescriptor | undefined>();

  const define = (name: string, descriptor: PropertyDescriptor): void => {
    Object.defineProperty(globalThis, name, { ...descriptor, configurable: true });
  };

  function assign(name: string, value: unknown): void {
    if (!shadowed.has(name)) define(name, { value, writable: true });
    else (evaluate(`(${RUNTIME}) => { ${name} = ${RUNTIME}; }`) as (to: unknown) => void)(value);
  }

  function withhold(name: string, fault: () => Error): void {
    if (shadowed.has(name)) {
      assign(name, untouchable(fault));
      return;
    }
    const get = (): never => {
      throw fault();
    };
    define(name, { get, set: (value) => assign(name, value) });
  }

  function declare(name: string, unset?: () => Error): void {
    declared.add(name);
    if (shadowed.has(name)) return;
    const existing = Object.getOwnPropertyDescriptor(globalThis, name);
    if (!replaced.has(name)) replaced.set(name, existing);
    if (!unset || (existing && "value" in existing)) assign(name, existing?.value);
    else withhold(name, unset);
  }

  return {
    evaluate,
    declare,
    assign,
    withhold,
    has: (name) => declared.has(name),
    names: () => [...declared],
    lock(name) {
      if (!shadowed.has(name)) define(name, { writable: false });
    },
    clear() {
      for (const [name, descriptor] of replaced) {
        Reflect.deleteProperty(globalThis, name);
        if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      }
      replaced.clear();
      declared.clear();
    },
  };
}
