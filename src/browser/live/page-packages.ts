import * as d3Array from "d3-array";
import * as d3Format from "d3-format";
import * as d3Random from "d3-random";
import { InputError } from "../../errors.js";
import type { Exports, ModuleOptions } from "../../notebook/code/module-loader.js";
import { entryPoints } from "../../notebook/entry-points.js";
import {
  BUNDLE_NAME,
  packageKey,
  type PackageLoaders,
  type PackageOfEveryPage,
} from "../../notebook/package-bundle.js";

const inEveryPage: Record<PackageOfEveryPage, Exports> = {
  "d3-array": d3Array,
  "d3-format": d3Format,
  "d3-random": d3Random,
};

function loadersOf(bundle: string | undefined): PackageLoaders {
  if (bundle === undefined) return {};
  return globalThis.eval(`(() => {${bundle}\nreturn ${BUNDLE_NAME}.default;})()`) as PackageLoaders;
}

/** How cells import packages in a page. `bundle` holds those that the build added for this one. */
export function pagePackages(bundle: string | undefined): ModuleOptions["importPackage"] {
  const loaders = new Map([
    ...Object.entries(inEveryPage).map(
      ([name, exports]) => [name, () => Promise.resolve(exports)] as const,
    ),
    ...Object.entries(loadersOf(bundle)),
    ...entryPoints,
  ]);
  return async (specifier, from) => {
    const load = loaders.get(packageKey(specifier, from));
    if (load) return load();
    throw new InputError(`The page has no package "${specifier}".`, {
      hint: `It has ${[...loaders.keys()].join(", ")}. Download the notebook to use others.`,
    });
  };
}
