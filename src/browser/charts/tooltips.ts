import type { View } from "vega";
import { Handler } from "vega-tooltip";
import { escapeHtml } from "../../display/html.js";
import { isObject } from "../../objects.js";
import { element } from "../dom.js";
import { targetAt, type SceneItem, type SceneMark, type Target } from "./nearest-mark.js";

/** Every value is shown as text. Vega's own format would fetch a column that is called `image`. */
function tooltipHtml(value: unknown): string {
  const asText = (item: unknown): string =>
    escapeHtml(typeof item === "string" ? item : JSON.stringify(item ?? null));
  if (!isObject(value)) return asText(value);
  const rows = Object.entries(value)
    .filter(([, item]) => item !== undefined && item !== "undefined")
    .map(
      ([key, item]) =>
        `<tr><td class="key">${asText(key)}</td><td class="value">${asText(item)}</td></tr>`,
    );
  return `<table>${rows.join("")}</table>`;
}

/** Vega's SVG renderer keeps each item of its scenegraph on the element that draws it. */
function itemsUnder({ clientX, clientY }: PointerEvent, frame: HTMLElement): SceneItem[] {
  return document
    .elementsFromPoint(clientX, clientY)
    .filter((shape) => frame.contains(shape))
    .flatMap((shape) => (shape as { __data__?: SceneItem }).__data__ ?? []);
}

let handler: Handler | undefined;

export function addTooltips(view: View, frame: HTMLElement): void {
  handler ??= new Handler({ theme: "page", formatTooltip: tooltipHtml });
  const { call } = handler;
  const cursor = element("span", { className: "chart-cursor", hidden: true });
  frame.append(cursor);

  function show(event: PointerEvent, target?: Target): void {
    cursor.hidden = !target?.ring;
    call(undefined, event, { bounds: {} } as never, target?.tooltip);
  }

  function follow(event: PointerEvent): void {
    const toScreen = frame.querySelector<SVGGElement>("svg > g")?.getScreenCTM();
    if (!toScreen) return;
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
    const { root } = view.scenegraph() as unknown as { root: SceneMark };
    const target = targetAt(root, pointer, itemsUnder(event, frame));
    if (target?.ring) {
      const ring = new DOMPoint(target.ring.x, target.ring.y).matrixTransform(toScreen);
      const { left, top } = frame.getBoundingClientRect();
      cursor.style.inset = `${ring.y - top}px auto auto ${ring.x - left + frame.scrollLeft}px`;
    }
    show(event, target);
  }

  frame.onpointermove = follow;
  frame.onpointerdown = follow;
  frame.onpointerleave = (event) => {
    // A finger leaves as soon as it lifts, before anything could be read.
    if (event.pointerType !== "touch") show(event);
  };
}
