// Vega finds a line's point only under the very pixel. This takes the nearest one instead.
import { least } from "d3-array";
import type { View } from "vega";
import { Handler } from "vega-tooltip";
import { element } from "../dom.js";

/** How far the pointer may be from a point, in pixels. */
const REACH = 30;

interface SceneItem {
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  defined?: boolean;
  tooltip?: unknown;
  items?: SceneMark[];
}

interface SceneMark {
  marktype: string;
  items: SceneItem[];
}

interface Target {
  x: number;
  y: number;
  /** Half its width and height. */
  spread: [number, number];
  tooltip: unknown;
}

function targetsOf({ marktype, items }: SceneMark, left: number, top: number): Target[] {
  return items.flatMap(({ x = 0, y = 0, width = 0, height = 0, defined, tooltip, items = [] }) => {
    if (marktype === "group") return items.flatMap((mark) => targetsOf(mark, left + x, top + y));
    if (!tooltip || defined === false) return [];
    const spread: Target["spread"] = marktype === "rect" ? [width / 2, height / 2] : [0, 0];
    return { x: left + x + spread[0], y: top + y + spread[1], spread, tooltip };
  });
}

let handler: Handler | undefined;

export function addTooltips(view: View, container: HTMLElement): void {
  const { call } = (handler ??= new Handler({ theme: "page" }));
  const cursor = element("span", { className: "chart-cursor", hidden: true });
  container.append(cursor);

  function show(event: PointerEvent, target?: Target): void {
    cursor.hidden = !target;
    call(undefined, event, { bounds: {} } as never, target?.tooltip);
  }

  container.onpointerleave = (event) => {
    // A finger leaves as soon as it lifts, before anything could be read.
    if (event.pointerType !== "touch") show(event);
  };
  container.onpointermove = container.onpointerdown = (event) => {
    const toScreen = container.querySelector<SVGGElement>("svg > g")?.getScreenCTM();
    if (!toScreen) return;
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
    const distance = ({ x, y, spread }: Target): number =>
      Math.hypot(
        Math.max(0, Math.abs(x - pointer.x) - spread[0]),
        Math.max(0, Math.abs(y - pointer.y) - spread[1]),
      );
    const { root } = view.scenegraph() as unknown as { root: SceneMark };
    const nearest = least(targetsOf(root, 0, 0), distance);
    if (!nearest || distance(nearest) > REACH) {
      show(event);
      return;
    }
    const place = new DOMPoint(nearest.x, nearest.y).matrixTransform(toScreen);
    const { left, top } = container.getBoundingClientRect();
    cursor.style.inset = `${place.y - top}px auto auto ${place.x - left}px`;
    show(event, nearest);
  };
}
