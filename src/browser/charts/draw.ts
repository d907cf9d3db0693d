import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";
import { SELECTION, ZOOM } from "../../display/interaction.js";
import { leastWidth } from "../../display/legible-width.js";
import { FIGURE_WIDTH } from "../../display/legibility.js";
import { allViews, type ChartSpec } from "../../display/spec.js";
import { isObject, objectOr } from "../../objects.js";
import { element, find } from "../dom.js";
import { linkChoices } from "./choices.js";
import { narrowed } from "./narrow.js";
import { addTooltips } from "./tooltips.js";

// The page loads both as classic scripts.
declare const vega: typeof Vega;
declare const vegaLite: typeof VegaLite;

const gestures = { [SELECTION]: "Click a label to single it out.", [ZOOM]: "Ctrl + wheel zooms." };

/** The page's own margins, and a first guess at the room that a plot's axis takes. */
const PAGE_MARGINS = 32;
const AXIS = 60;
const NARROWEST_PLOT = 130;

interface Drawn {
  /** Its specification less the data. */
  shape: string;
  view: Vega.View;
  container: HTMLElement;
}

const drawn = new WeakMap<HTMLElement, Drawn>();
/** On a phone, the pixels that each chart was found to need beside its plot. */
const sideRoom = new WeakMap<HTMLElement, number>();
const turns = new WeakMap<HTMLElement, Promise<void>>();

/** Takes the rows out of a specification, in place, and leaves names for them. */
function takeRows(spec: ChartSpec): Map<string, unknown[]> {
  const sets = new Map<string, unknown[]>();
  for (const view of allViews(spec)) {
    const { values, ...rest } = objectOr(view.data);
    if (!Array.isArray(values) || Object.keys(rest).length > 0 || !values.every(isObject)) continue;
    view.data = { name: `rows_${sets.size}` };
    sets.set(`rows_${sets.size}`, values);
  }
  return sets;
}

/** Vega would measure the element that it draws in, which is not yet on the page. */
function fillingColumn(spec: ChartSpec, chart: HTMLElement): ChartSpec {
  const { height, ...rest } = spec;
  const sized = height === "container" ? rest : spec;
  if (spec.width !== "container") return sized;
  const width = chart.clientWidth || FIGURE_WIDTH;
  return { autosize: { type: "fit-x", contains: "padding" }, ...sized, width };
}

const screenRoom = (): number => document.documentElement.clientWidth - PAGE_MARGINS;

function specFor(chart: HTMLElement): ChartSpec {
  const spec = JSON.parse(find("script", chart)?.textContent ?? "{}") as ChartSpec;
  const room = screenRoom();
  if (room >= FIGURE_WIDTH) return fillingColumn(spec, chart);
  const width = Math.max(NARROWEST_PLOT, room - (sideRoom.get(chart) ?? AXIS));
  const narrow = narrowed(spec, width, room);
  return fillingColumn(
    spec.width === "container" ? { ...narrow, width: "container" } : narrow,
    chart,
  );
}

/** Draws a chart off the page. Where only its rows have changed, the last view is drawn again. */
async function render(chart: HTMLElement): Promise<Drawn> {
  const spec = specFor(chart);
  const sets = takeRows(spec);
  const shape = JSON.stringify(spec);
  const last = drawn.get(chart);
  // Compiling is the slow part, and a slider changes only rows.
  if (last?.shape === shape) {
    for (const [name, rows] of sets) last.view.data(name, rows);
    await last.view.resize().runAsync();
    return last;
  }
  const compiled = vegaLite.compile(spec as unknown as VegaLite.TopLevelSpec).spec;
  const view = new vega.View(vega.parse(compiled), { renderer: "svg" });
  for (const [name, rows] of sets) view.data(name, rows);
  linkChoices(view, spec, chart);
  const container = element("div", { ariaHidden: "true" });
  await view
    .tooltip(() => undefined)
    .initialize(container, find(".chart-controls", chart) ?? undefined)
    .runAsync();
  last?.view.finalize();
  const fresh = { shape, view, container };
  drawn.set(chart, fresh);
  return fresh;
}

/** Only drawing tells how much room the labels take, so a chart too wide for a phone is drawn twice. */
async function renderToFit(chart: HTMLElement): Promise<Drawn> {
  const first = await render(chart);
  const room = screenRoom();
  const excess = Number(find("svg", first.container)?.getAttribute("width")) - room;
  if (room >= FIGURE_WIDTH || excess <= room * 0.05 || sideRoom.has(chart)) return first;
  sideRoom.set(chart, AXIS + excess);
  return render(chart);
}

/** The stylesheet shows these words while the pointer is over the chart. */
function explainGestures(chart: HTMLElement, shape: string): void {
  const help = Object.entries(gestures).filter(([name]) => shape.includes(`"${name}"`));
  chart.dataset.help = help.map(([, gesture]) => gesture).join(" ");
}

async function draw(chart: HTMLElement, frame: HTMLElement): Promise<void> {
  const { shape, view, container } = await renderToFit(chart);
  if (container.parentElement === frame) return;
  container.style.setProperty("--least-width", `${leastWidth(container.innerHTML)}px`);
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
  const lastTurn = turns.get(chart) ?? Promise.resolve();
  const turn = lastTurn.then(() => draw(chart, frame)).catch(showFailure);
  turns.set(chart, turn);
  return turn;
}
