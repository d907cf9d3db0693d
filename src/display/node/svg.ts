import type { LoggerInterface } from "vega";
import type { TopLevelSpec } from "vega-lite";
import { messageOf } from "../../errors.js";
import { hashOfContent, type Cache } from "../../files/cache.js";
import type { MimeBundle } from "../../host.js";
import { SVG, VEGA_LITE } from "../mime.js";
import type { ChartSpec } from "../spec.js";
import { loadVega } from "./vega.js";

/** Renames ids in order of appearance, so that bytes are stable and no two charts share one. */
function withOwnIds(svg: string, prefix: string): string {
  const ids = new Map<string, string>();
  return svg.replace(/( id="|="url\(#)((?:clip|gradient_)\d+)/g, (_, start: string, id: string) => {
    const renamed = ids.get(id) ?? `${prefix}-${ids.size}`;
    ids.set(id, renamed);
    return start + renamed;
  });
}

const LONG_PATH = 300;

/** A hundredth of a pixel is enough, and a tenth in a long line or a coast. */
function shorten(shape: string): string {
  return shape.replace(shape.length > LONG_PATH ? /(\.\d)\d+/g : /(\.\d\d)\d+/g, "$1");
}

function withShortPaths(svg: string): string {
  return svg.replace(/<(?:path|g|line|text) [^>]*>/g, (tag) =>
    tag.replace(/ (?:d|transform)="[^"]*"/g, shorten),
  );
}

/** Draws a Vega-Lite chart. Throws if Vega cannot. */
async function renderSvg(spec: ChartSpec, idPrefix: string): Promise<string> {
  const { vega, vegaLite } = loadVega();
  const errors: unknown[] = [];
  // Vega reports a failed expression to its logger, and then draws what is left.
  const logger: LoggerInterface = Object.assign(vega.logger(vega.None), {
    error: (...details: unknown[]) => {
      errors.push(details[0]);
      return logger;
    },
  });
  const compiled = vegaLite.compile(structuredClone(spec) as unknown as TopLevelSpec, { logger });
  const view = new vega.View(vega.parse(compiled.spec), { renderer: "none", logger });
  try {
    const svg = await view.toSVG();
    if (errors.length > 0) throw new Error(messageOf(errors[0]));
    return withShortPaths(withOwnIds(svg, idPrefix));
  } finally {
    view.finalize();
  }
}

/** Adds SVG to a figure's bundle, for front ends that cannot draw Vega-Lite. */
export async function withSvg(bundle: MimeBundle, cache?: Cache): Promise<MimeBundle> {
  const spec = bundle[VEGA_LITE] as ChartSpec | undefined;
  if (!spec || SVG in bundle) return bundle;
  const digest = hashOfContent(JSON.stringify(spec));
  const cached = cache?.read(`chart ${digest}`);
  if (cached !== undefined) return { ...bundle, [SVG]: cached };
  const svg = await renderSvg(spec, `chart-${digest.slice(0, 8)}`);
  cache?.write(`chart ${digest}`, svg);
  return { ...bundle, [SVG]: svg };
}
