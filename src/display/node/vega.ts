import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";

const require = createRequire(import.meta.url);

/** The single-file build of Vega or Vega-Lite, which pages load too. */
export function vegaBundleFile(name: "vega" | "vega-lite"): string {
  return path.join(path.dirname(require.resolve(name)), `${name}.min.js`);
}

// Vega's modules have a top-level await and hundreds of files. Its bundle loads at once, and in
// step, so a chart is drawn before a kernel reports its cell as done.
function loadBundle(name: "vega" | "vega-lite", dependency?: unknown): unknown {
  const filename = vegaBundleFile(name);
  const module = { exports: {} };
  const run = compileFunction(readFileSync(filename, "utf8"), ["exports", "module", "require"], {
    filename,
  }) as (...parameters: unknown[]) => void;
  run(module.exports, module, () => dependency);
  return module.exports;
}

interface TextItem {
  fontSize?: number;
  fontWeight?: string | number;
  limit?: number;
}

interface TextMetrics {
  textMetrics: { width: (item: TextItem, text: unknown) => number };
}

function load(): { vega: typeof Vega; vegaLite: typeof VegaLite } {
  const vega = loadBundle("vega") as typeof Vega & TextMetrics;
  const pixelWidth = require("string-pixel-width") as typeof import("string-pixel-width");
  // Without a canvas, Vega guesses text far too wide.
  vega.textMetrics.width = ({ fontSize = 11, fontWeight, limit = 0 }, text) => {
    const bold = fontWeight === "bold" || Number(fontWeight) >= 600;
    const width = pixelWidth(String(text), { font: "arial", size: fontSize, bold });
    return limit > 0 ? Math.min(width, limit) : width;
  };
  return { vega, vegaLite: loadBundle("vega-lite", vega) as typeof VegaLite };
}

let loaded: ReturnType<typeof load> | undefined;

export function loadVega(): ReturnType<typeof load> {
  loaded ??= load();
  return loaded;
}
