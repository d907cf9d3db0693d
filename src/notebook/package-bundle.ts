// What the build and the page agree on, for the npm packages that a page carries.
import type { Exports } from "./code/module-loader.js";
import { normalisePath } from "./code/module-paths.js";

/** The packages that every page's worker has, besides the library. */
export const PACKAGES_OF_EVERY_PAGE = ["d3-array", "d3-format", "d3-random"] as const;
export type PackageOfEveryPage = (typeof PACKAGES_OF_EVERY_PAGE)[number];

/** The variable that a bundle declares. Its `default` holds the loaders. */
export const BUNDLE_NAME = "modalAgePackages";

/** A function that loads each package, by its key. */
export type PackageLoaders = Record<string, () => Promise<Exports>>;

/** A package's name, or the path of a local CommonJS file from the notebook's folder. */
export function packageKey(specifier: string, from: string): string {
  if (!specifier.startsWith(".")) return specifier;
  return `./${normalisePath(from.replace(/[^/]*$/, "") + specifier)}`;
}
