// JavaScript hides what a function has closed over. So the code of a notebook is rewritten to mark
// each function, as it is made, with a way to read those variables.
import type { AnyNode } from "acorn";

/** A variable that some code uses and does not declare. */
export interface FreeName {
  name: string;
  /** Whether it belongs to a cell, a module or the global object, rather than to a function. */
  isTopLevel: boolean;
  /** The properties taken at each use: `[["env", "HOME"], []]` for `p.env.HOME` and a bare `p`. */
  paths: string[][];
}

/** A place in the source at which functions are made. */
export interface Site {
  /** The function, the class, or the methods of an object literal. */
  code: AnyNode[];
  /** The path of its module from the notebook's folder, or "" for a cell. */
  modulePath: string;
  free: FreeName[];
  /** The keys of an object literal's methods. */
  methods?: string[];
  /** Whether it loads a module as it runs, of which nothing can be seen beforehand. */
  importsLate: boolean;
}

export interface Closure {
  site: Site;
  /** For each free name of the site, a function that reads it. That throws while it is unset. */
  readers: () => (() => unknown)[];
  /** In a class, reads its private fields from an instance or from the class itself. */
  readPrivate?: (holder: object) => unknown[];
}

const sites: Site[] = [];

/** Keeps a site, and gives the number by which rewritten code names it. */
export const addSite = (site: Site): number => sites.push(site) - 1;

/** Whether this realm runs rewritten code. tslab and plain scripts do not. */
export const isTracing = (): boolean => sites.length > 0;

// A constructor that returns its argument lets a subclass add private fields to any object.
const Borrowed = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** A field that no other code can see. A WeakMap is far slower in a loop that makes closures. */
class Marked extends Borrowed {
  #closure: Closure | undefined;

  static write(target: object, closure: Closure): void {
    const marked = #closure in target ? target : new Marked(target);
    marked.#closure = closure;
  }

  static read(target: object): Closure | undefined {
    return #closure in target ? target.#closure : undefined;
  }
}

/** What a function of the notebook closes over. Undefined for any other function. */
export const closureOf = (target: object): Closure | undefined => Marked.read(target);

function markMethods(holder: object, keys: readonly PropertyKey[], closure: Closure): void {
  for (const key of keys) {
    const property: object = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    for (const member of Object.values(property)) {
      if (typeof member === "function") Marked.write(member as object, closure);
    }
  }
}

/** What rewritten code calls with each new function, class, or object literal that has methods. */
export function enclose<Made extends object>(
  made: Made,
  siteNumber: number,
  readers: Closure["readers"],
  readPrivate?: Closure["readPrivate"],
): Made {
  const site = sites[siteNumber];
  const closure = { site, readers, readPrivate };
  if (site.methods) markMethods(made, site.methods, closure);
  else Marked.write(made, closure);
  if (readPrivate) {
    // A class calls this before it sets its static fields, so all its functions are its methods.
    const { prototype } = made as { prototype: object };
    markMethods(made, Reflect.ownKeys(made), closure);
    markMethods(prototype, Reflect.ownKeys(prototype), closure);
  }
  return made;
}
