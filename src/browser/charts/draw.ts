import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";
import { SELECTION, ZOOM } from "../../display/interaction.js";
import type { ChartSpec } from "../../display/spec.js";
import { element, find } from "../dom.js";
import { fitWidth } from "./narrow.js";
import { addTooltips } from "./tooltips.js";

// The page loads both as classic scripts.
declare const vega: typeof Vega;
declare const vegaLite: typeof VegaLite;

const gestures = { [SELECTION]: "Click a label to single it out.", [ZOOM]: "Ctrl + wheel zooms." };

/** Replaces a chart's still picture with a live one, once that is drawn. */
export async function drawChart(chart: HTMLElement): Promise<Vega.View | undefined> {
  const [still, source] = [find(".chart-view", chart), find("script", chart)?.textContent];
  if (!still || !source) return undefined;
  const available = Math.min(document.documentElement.clientWidth - 32, 900);
  const spec = fitWidth(JSON.parse(source) as ChartSpec, available);
  const compiled = vegaLite.compile(spec as unknown as VegaLite.TopLevelSpec).spec;
  const container = element("div");
  const bind = find(".chart-controls", chart) ?? undefined;
  const view = new vega.View(vega.parse(compiled), { renderer: "svg", hover: true });
  await view
    .tooltip(() => undefined)
    .initialize(container, bind)
    .runAsync();
  still.replaceChildren(container);
  addTooltips(view, still);
  const help = Object.entries(gestures).filter(([name]) => source.includes(`"${name}"`));
  const words = help.map(([, gesture]) => gesture).join(" ");
  find(".downloads", chart)?.prepend(element("span", { className: "chart-help" }, words));
  chart.classList.add("interactive");
  return view;
}
