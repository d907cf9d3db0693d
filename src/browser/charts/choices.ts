// The address keeps what the reader chose in a chart's controls, so that a link shows the same.
import type { View } from "vega";
import { allViews, objectsIn, type ChartSpec } from "../../display/spec.js";
import { objectOr } from "../../objects.js";
import { findAll } from "../dom.js";

/** A parameter with a control. */
interface Choice {
  name: string;
  /** Its name in the address, such as `fig-atlas.sex`. */
  key: string;
  value: unknown;
  bind: Record<string, unknown>;
}

function choicesOf(spec: ChartSpec, chart: HTMLElement): Choice[] {
  const place = chart.closest(".cell")?.id ?? "chart";
  return allViews(spec)
    .flatMap((view) => objectsIn(view.params))
    .filter(({ bind, select }) => objectOr(bind).input !== undefined && select === undefined)
    .map(({ name, value, bind }) => {
      return { name: String(name), key: `${place}.${String(name)}`, value, bind: objectOr(bind) };
    });
}

/** The value that a text in the address stands for. Undefined if the control cannot take it. */
function valueOf(text: string, { bind }: Choice): unknown {
  if (Array.isArray(bind.options)) return bind.options.find((option) => String(option) === text);
  if (bind.input === "checkbox") return text === "true";
  if (bind.input !== "range" && bind.input !== "number") return text;
  const number = Number.parseFloat(text);
  const isInRange =
    number >= Number(bind.min ?? -Infinity) && number <= Number(bind.max ?? Infinity);
  return isInRange ? number : undefined;
}

/** Vega names a gradient by the page's whole address, and would lose it when that changes. */
function detachGradients(): void {
  for (const paint of ["fill", "stroke"]) {
    for (const shape of findAll(`.chart [${paint}^="url("]`)) {
      const reference = shape.getAttribute(paint) ?? "";
      shape.setAttribute(paint, reference.replace(/^url\(.*#/, "url(#"));
    }
  }
}

/** Browsers limit how often the address may change, and a slider would pass that limit. */
const PAUSE = 200;

function keepInAddress({ name, key, value }: Choice, view: View): void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  function write(chosen: unknown): void {
    const address = new URL(location.href);
    if (chosen === value) address.searchParams.delete(key);
    else address.searchParams.set(key, String(chosen));
    detachGradients();
    history.replaceState(null, "", address);
  }
  view.addSignalListener(name, (_, chosen: unknown) => {
    if (pause === undefined) write(chosen);
    clearTimeout(pause);
    pause = setTimeout(() => {
      pause = undefined;
      write(chosen);
    }, PAUSE);
  });
}

/** Sets a view's controls from the address before it is drawn, and the address from them after. */
export function linkChoices(view: View, spec: ChartSpec, chart: HTMLElement): void {
  const asked = new URLSearchParams(location.search);
  for (const choice of choicesOf(spec, chart)) {
    const text = asked.get(choice.key);
    const value = text === null ? undefined : valueOf(text, choice);
    if (value !== undefined) view.signal(choice.name, value);
    keepInAddress(choice, view);
  }
}
