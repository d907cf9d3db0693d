import { outputsHtml } from "../../notebook/outputs-html.js";
import { CHART_CHANGED } from "../charts/events.js";
import { element, find, findAll } from "../dom.js";
import type { Requests } from "./worker-messages.js";

/** Hands a new specification to a chart that is already on the page, so that it need not flicker. */
function reuse(old: HTMLElement, fresh: HTMLElement): void {
  const script = find("script", old);
  const spec = find("script", fresh)?.textContent;
  if (script && spec && script.textContent !== spec) {
    script.textContent = spec;
    old.classList.add("changed");
  }
  fresh.replaceWith(old);
}

export function showResult(
  cell: HTMLElement,
  { outputs, inlineValues }: Requests["run"]["answer"],
): void {
  find(".cell-error", cell)?.remove();
  cell.classList.remove("stale");
  for (const value of findAll("[data-inline]", cell))
    value.textContent = inlineValues[Number(value.dataset.inline)];
  const container = find(".outputs", cell);
  if (!container) return;
  const old = findAll(".chart", container);
  const fresh = element("div", {
    innerHTML: outputsHtml(outputs, () => ({ alt: "A chart from the edited cell" })),
  });
  findAll(".chart", fresh).forEach((chart, at) =>
    at < old.length ? reuse(old[at], chart) : chart.classList.add("changed"),
  );
  // Links to a claim still find its cell.
  const anchors = new Map(
    findAll("[data-claim][id]", container).map(({ dataset, id }) => [dataset.claim, id]),
  );
  for (const claim of findAll("[data-claim]", fresh)) {
    const id = anchors.get(claim.dataset.claim);
    if (id !== undefined && anchors.delete(claim.dataset.claim)) claim.id = id;
  }
  container.replaceChildren(...fresh.childNodes);
  for (const chart of findAll(".chart.changed", container)) {
    chart.classList.remove("changed");
    chart.dispatchEvent(new Event(CHART_CHANGED, { bubbles: true }));
  }
}

export function showError(cell: HTMLElement, message: string): void {
  // The command line's advice is of no use in a page.
  const text = message.replace(
    /Give the folder with --data.*/,
    "Drop those files on this page, or undo the change.",
  );
  find(".cell-error", cell)?.remove();
  cell.append(element("pre", { className: "cell-error", role: "alert", tabIndex: 0 }, text));
}
