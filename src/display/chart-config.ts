import { isObject, objectOr } from "../objects.js";
import { themeFor } from "./legibility.js";
import type { ChartSpec } from "./spec.js";

type Config = Record<string, unknown>;

/** Sections of the theme, and the author's sections that Vega-Lite would let them overrule. */
const OUTRANKS: Record<string, RegExp> = {
  axisX: /^axis(?!Y|Left|Right)/,
  axisXDiscrete: /^axis(?!Y|Left|Right)/,
  axisY: /^axis(?!X|Top|Bottom)/,
  line: /^mark$/,
  point: /^mark$/,
  rule: /^mark$/,
  text: /^mark$/,
};

function merge(base: Config, overrides: Config): Config {
  const merged = { ...base };
  for (const [key, value] of Object.entries(overrides)) {
    const old = merged[key];
    merged[key] = isObject(old) && isObject(value) ? merge(old, value) : value;
  }
  return merged;
}

/** The theme less each setting that would overrule a more general one of the author's. */
function yieldingTo(own: Config, theme: Config): Config {
  const yielding = { ...theme };
  for (const [section, general] of Object.entries(OUTRANKS)) {
    if (!(section in theme)) continue;
    const ownSections = Object.keys(own).filter((name) => general.test(name));
    const taken = ownSections.flatMap((name) => Object.keys(objectOr(own[name])));
    const settings = Object.entries(objectOr(theme[section]));
    yielding[section] = Object.fromEntries(settings.filter(([key]) => !taken.includes(key)));
  }
  return yielding;
}

/** A chart's configuration: the author's, with the theme filling in what that leaves open. */
export function configFor(chart: ChartSpec): Config {
  const own = objectOr(chart.config);
  return merge(yieldingTo(own, themeFor(chart)), own);
}
