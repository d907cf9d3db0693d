// Puts the values of `{ts}` expressions into the page's text and formulas.
import type Katex from "katex";
import type { StoredFormula } from "../../notebook/inline.js";
import { valueAsTex } from "../../notebook/value-text.js";
import { find, findAll } from "../dom.js";

// The notebook's script brings it, if the page has a formula with a value.
declare const katex: typeof Katex;

const PENDING = "…";
const shownTex = new WeakMap<HTMLElement, string>();

/** The values and formulas of the page, by the position of their cell or the name of their field. */
export function findValues(): Map<string, HTMLElement[]> {
  const byOwner = new Map<string, HTMLElement[]>();
  for (const value of findAll("[data-inline], [data-tex]")) {
    const owner = value.dataset.owner ?? value.closest<HTMLElement>("[data-cell]")?.dataset.cell;
    if (owner !== undefined) byOwner.set(owner, [...(byOwner.get(owner) ?? []), value]);
  }
  return byOwner;
}

function setFormula(formula: HTMLElement, stored: StoredFormula, values: readonly string[]): void {
  const { parts, display: displayMode, macros } = stored;
  const tex = parts
    .map((part) => (typeof part === "number" ? valueAsTex(values.at(part) ?? PENDING) : part))
    .join("");
  if (shownTex.get(formula) === tex) return;
  shownTex.set(formula, tex);
  const options = { displayMode, macros, strict: "ignore", throwOnError: false } as const;
  formula.innerHTML = katex.renderToString(tex, options);
}

export function showValues(places: readonly HTMLElement[], values: readonly string[]): void {
  for (const place of places) {
    const { inline, tex } = place.dataset;
    if (tex === undefined) place.textContent = values.at(Number(inline)) ?? PENDING;
    else setFormula(place, JSON.parse(tex) as StoredFormula, values);
  }
}

/** An element's words, for where no markup can stand. `leftOut` selects parts that are not wanted. */
export function plainWords(element: HTMLElement, leftOut: readonly string[] = []): string {
  const copy = element.cloneNode(true) as HTMLElement;
  for (const part of findAll(["math", ...leftOut].join(), copy)) part.remove();
  return copy.textContent.replaceAll("\u200b", "").replace(/\s+/g, " ").trim();
}

/** Gives a function that brings the browser's tab into line with the page's heading. */
export function followHeading(): () => void {
  const heading = find("h1");
  if (!heading || !find("[data-inline], [data-tex]", heading)) return () => undefined;
  // A template may put other words around the title.
  const around = document.title.split(plainWords(heading));
  return () => {
    const title = plainWords(heading);
    document.title = around.length > 1 ? around.join(title) : title;
  };
}
