import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";
import { SELECTION, ZOOM } from "../../display/interaction.js";
import { objectOr } from "../../objects.js";
import { allViews, type ChartSpec } from "../../display/spec.js";
import { element, find } from "../dom.js";
import { fitWidth } from "./narrow.js";
import { addTooltips } from "./tooltips.js";

// The page loads both as classic scripts.
declare const vega: typeof Vega;
declare const vegaLite: typeof VegaLite;

const gestures = { [SELECTION]: "Click a label to single it out.", [ZOOM]: "Ctrl + wheel zooms." };

interface Drawn {
  /** Its specification less the data. */
  shape: string;
  view: Vega.View;
}

const drawn = new WeakMap<HTMLElement, Drawn>();
const turns = new WeakMap<HTMLElement, Promise<void>>();

/** Takes the rows out of a specification, in place, and leaves names for them. */
function takeRows(spec: ChartSpec): Map<string, unknown[]> {
  const sets = new Map<string, unknown[]>();
  for (const view of allViews(spec)) {
    const { values, ...rest } = objectOr(view.data);
    if (!Array.isArray(values) || "name" in rest) continue;
    view.data = { ...rest, name: `rows_${sets.size}` };
    sets.set(`rows_${sets.size}`, values);
  }
  return sets;
}

function explainGestures(chart: HTMLElement, shape: string): void {
  const help = Object.entries(gestures).filter(([name]) => shape.includes(`"${name}"`));
  const words = help.map(([, gesture]) => gesture).join(" ");
  find(".chart-help", chart)?.remove();
  find(".downloads", chart)?.prepend(element("span", { className: "chart-help" }, words));
}

async function draw(chart: HTMLElement, frame: HTMLElement): Promise<void> {
  const available = Math.min(document.documentElement.clientWidth - 32, 900);
  const spec = fitWidth(
    JSON.parse(find("script", chart)?.textContent ?? "{}") as ChartSpec,
    available,
  );
  const sets = takeRows(spec);
  const shape = JSON.stringify(spec);
  const last = drawn.get(chart);
  // Where only the rows have changed, as under a slider, the view stays: compiling is the slow part.
  const compile = (): Vega.Spec => vegaLite.compile(spec as unknown as VegaLite.TopLevelSpec).spec;
  const view =
    last?.shape === shape ? last.view : new vega.View(vega.parse(compile()), { renderer: "svg" });
  for (const [name, rows] of sets) view.data(name, rows);
  if (view === last?.view) {
    await view.resize().runAsync();
    return;
  }

  const container = element("div", { ariaHidden: "true" });
  await view
    .tooltip(() => undefined)
    .initialize(container, find(".chart-controls", chart) ?? undefined)
    .runAsync();
  last?.view.finalize();
  drawn.set(chart, { shape, view });
  frame.replaceChildren(container);
  addTooltips(view, frame);
  explainGestures(chart, shape);
  chart.classList.add("interactive");
}

/** Replaces a chart's picture with a live one, drawn from the specification that it now holds. */
export function drawChart(chart: HTMLElement): Promise<void> {
  const frame = find(".chart-view", chart);
  if (!frame) return Promise.resolve();
  const showFailure = (error: unknown): void => {
    drawn.delete(chart);
    frame.replaceChildren(
      element("pre", { className: "cell-error" }, `The chart cannot be drawn: ${String(error)}`),
    );
  };
  const turn = (turns.get(chart) ?? Promise.resolve())
    .then(() => draw(chart, frame))
    .catch(showFailure);
  turns.set(chart, turn);
  return turn;
}
