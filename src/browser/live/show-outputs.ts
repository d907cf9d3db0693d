import { VEGA_LITE } from "../../display/mime.js";
import type { Output } from "../../notebook/notebook-types.js";
import { bundlesOf, outputsHtml } from "../../notebook/outputs-html.js";
import { objectOr } from "../../objects.js";
import { CHART_CHANGED } from "../charts/events.js";
import { element, find, findAll } from "../dom.js";

/** The text alternatives of a cell's charts, from the most to the least fitting. */
export interface Alternatives {
  alt: string | undefined;
  caption: string;
}

export type ShowOutputs = (outputs: readonly Output[], alternatives: Alternatives) => void;

function describeCharts(outputs: readonly Output[], { alt, caption }: Alternatives): string[] {
  return bundlesOf({ outputs })
    .filter((bundle) => VEGA_LITE in bundle)
    .map((bundle) => {
      const { description } = objectOr(bundle[VEGA_LITE]);
      return alt ?? ((typeof description === "string" ? description : caption) || "A chart");
    });
}

/** Gives a chart that is already drawn the content of a new one. Tells whether it must be redrawn. */
function updateChart(old: HTMLElement, fresh: HTMLElement): boolean {
  const view = find(".chart-view", old);
  if (view) view.ariaLabel = find(".chart-view", fresh)?.ariaLabel ?? null;
  const script = find("script", old);
  const spec = find("script", fresh)?.textContent;
  if (!script || spec === undefined || script.textContent === spec) return false;
  script.textContent = spec;
  return true;
}

function keepFoldsOpen(container: HTMLElement, fresh: HTMLElement): void {
  const folds = findAll("details", fresh);
  findAll("details", container).forEach((old, position) => {
    folds.at(position)?.toggleAttribute("open", old.hasAttribute("open"));
  });
}

/** Gives claims the anchors that the build gave them, so that links still find them. */
function anchorClaims(fresh: HTMLElement, anchors: ReadonlyMap<string | undefined, string>): void {
  const unused = new Map(anchors);
  for (const claim of findAll("[data-claim]", fresh)) {
    const id = unused.get(claim.dataset.claim);
    if (id !== undefined) claim.id = id;
    unused.delete(claim.dataset.claim);
  }
}

/** Takes over a cell's outputs. Charts keep their elements, so that they need not flicker. */
export function takeOverOutputs(container: HTMLElement): ShowOutputs {
  const charts = findAll(".chart", container);
  const anchors = new Map(
    findAll("[data-claim][id]", container).map(({ dataset, id }) => [dataset.claim, id]),
  );
  let shownHtml: string | undefined;

  return (outputs, alternatives) => {
    const alts = describeCharts(outputs, alternatives);
    const html = outputsHtml(outputs, (position) => ({ alt: alts[position] }));
    if (html === shownHtml) return;
    shownHtml = html;
    const fresh = element("div", { innerHTML: html });
    keepFoldsOpen(container, fresh);
    anchorClaims(fresh, anchors);
    const changed: HTMLElement[] = [];
    findAll(".chart", fresh).forEach((chart, position) => {
      const old = charts.at(position);
      if (!old) charts.push(chart);
      if (!old || updateChart(old, chart) || !old.isConnected) changed.push(old ?? chart);
      if (old) chart.replaceWith(old);
    });
    container.replaceChildren(...fresh.childNodes);
    for (const chart of changed) chart.dispatchEvent(new Event(CHART_CHANGED, { bubbles: true }));
  };
}
