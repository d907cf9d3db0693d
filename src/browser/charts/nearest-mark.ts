// Which of a chart's marks the pointer means. Vega finds a line only under the very pixel.
import { least } from "d3-array";

/** A line or point this near, in pixels, is meant even if a bar or area lies under the pointer. */
const TOUCHING = 5;
/** With nothing under it, the pointer may be this far from a line or point. */
const REACH = 30;

/** The parts of Vega's scenegraph that are read here. */
export interface SceneItem {
  x?: number;
  y?: number;
  x2?: number;
  y2?: number;
  width?: number;
  height?: number;
  defined?: boolean;
  tooltip?: unknown;
  orient?: string;
  mark?: SceneMark;
  items?: SceneMark[];
}

export interface SceneMark {
  marktype: string;
  clip?: unknown;
  items: SceneItem[];
}

export interface Position {
  x: number;
  y: number;
}

export interface Target {
  tooltip: unknown;
  /** Where to draw a ring. A mark with an outline of its own needs none. */
  ring?: Position;
}

/** A mark, with its items at their places in the whole chart. */
interface PlacedMark {
  mark: SceneMark;
  points: (Position & { item: SceneItem; isVisible: boolean })[];
}

function placedMarks(mark: SceneMark, origin: Position, group: SceneItem): PlacedMark[] {
  const { width = Infinity, height = Infinity } = group;
  const points = mark.items.map((item) => {
    const { x = 0, y = 0 } = item;
    const isClipped = Boolean(mark.clip) && (x < -1 || x > width + 1 || y < -1 || y > height + 1);
    return {
      x: origin.x + x,
      y: origin.y + y,
      item,
      isVisible: item.defined !== false && !isClipped,
    };
  });
  if (mark.marktype !== "group") return [{ mark, points }];
  return points.flatMap(({ x, y, item }) =>
    (item.items ?? []).flatMap((inner) => placedMarks(inner, { x, y }, item)),
  );
}

const between = (one: Position, other: Position): number =>
  Math.hypot(one.x - other.x, one.y - other.y);

function toSegment(pointer: Position, start: Position, end: Position): number {
  const across = end.x - start.x;
  const down = end.y - start.y;
  const along =
    ((pointer.x - start.x) * across + (pointer.y - start.y) * down) / (across ** 2 + down ** 2);
  const share = Math.min(1, Math.max(0, along || 0));
  return between(pointer, { x: start.x + share * across, y: start.y + share * down });
}

/** The pointer's distance from each point of a mark, or from the stretch of line that leads to it. */
function candidatesIn(
  { mark, points }: PlacedMark,
  pointer: Position,
): (Target & { distance: number })[] {
  const isLine = ["line", "trail", "area"].includes(mark.marktype);
  if (!isLine && !["symbol", "rule", "rect"].includes(mark.marktype)) return [];
  return points.flatMap((point, index) => {
    const { item, x, y, isVisible } = point;
    if (!item.tooltip || !isVisible) return [];
    if (mark.marktype === "rect") {
      const across = Math.max(0, x - pointer.x, pointer.x - x - (item.width ?? 0));
      const down = Math.max(0, y - pointer.y, pointer.y - y - (item.height ?? 0));
      // A bar under the pointer is found as such. This is for a tick, which is too thin to hit.
      const isThin = Math.min(item.width ?? 0, item.height ?? 0) <= TOUCHING;
      return isThin ? { tooltip: item.tooltip, distance: Math.hypot(across, down) } : [];
    }
    if (mark.marktype === "rule") {
      const { x: left = 0, y: top = 0, x2 = left, y2 = top } = item;
      const end = { x: x + x2 - left, y: y + y2 - top };
      return { tooltip: item.tooltip, distance: toSegment(pointer, point, end) };
    }
    const neighbours = isLine ? [points[index - 1], points[index + 1]] : [];
    const halfways = neighbours
      .filter((other?: (typeof points)[number]) => other && other.item.defined !== false)
      .map((other) => ({ x: (x + other.x) / 2, y: (y + other.y) / 2 }));
    const distances = [point, ...halfways].map((end) => toSegment(pointer, point, end));
    return { tooltip: item.tooltip, ring: { x, y }, distance: Math.min(...distances) };
  });
}

/** An area is one shape for many rows. The row that is meant is the nearest along it. */
function withinArea({ points }: PlacedMark, pointer: Position): Target | undefined {
  const axis = points[0].item.orient === "horizontal" ? "y" : "x";
  const visible = points.filter(({ isVisible }) => isVisible);
  const nearest = least(visible, (point) => Math.abs(point[axis] - pointer[axis]));
  return nearest && { tooltip: nearest.item.tooltip, ring: { x: nearest.x, y: nearest.y } };
}

/** `under` holds the items whose shapes are under the pointer, topmost first. */
export function targetAt(
  root: SceneMark,
  pointer: Position,
  under: readonly SceneItem[],
): Target | undefined {
  const marks = placedMarks(root, { x: 0, y: 0 }, {});
  const nearest = least(
    marks.flatMap((mark) => candidatesIn(mark, pointer)),
    ({ distance }) => distance,
  );
  const hit = under.find(
    ({ tooltip, mark }) => tooltip && !["line", "trail", "group"].includes(mark?.marktype ?? ""),
  );
  const placed = marks.find(({ mark }) => mark === hit?.mark);
  const kind = placed?.mark.marktype;
  if (!hit || !placed) return nearest && nearest.distance <= REACH ? nearest : undefined;
  if (kind === "symbol") {
    return { tooltip: hit.tooltip, ring: placed.points.find(({ item }) => item === hit) };
  }
  const onTop = marks
    .slice(marks.indexOf(placed) + 1)
    .filter(({ mark }) => mark.marktype !== "area" && mark.marktype !== "rect")
    .flatMap((mark) => candidatesIn(mark, pointer));
  const touching = least(onTop, ({ distance }) => distance);
  if (touching && touching.distance <= TOUCHING) return touching;
  return kind === "area" ? withinArea(placed, pointer) : { tooltip: hit.tooltip };
}
