/** The smallest size, in pixels, to which a page lets a chart's text shrink. */
const LEAST_TEXT = 10;

/** The width to which a drawn chart may be scaled down. In less room it scrolls sideways. */
export function leastWidth(svg: string): number {
  const width = Number(/^<svg [^>]*?\bwidth="([\d.]+)"/.exec(svg)?.[1] ?? 0);
  let smallestText = Infinity;
  for (const [, size] of svg.matchAll(/<text [^>]*?font-size="([\d.]+)px"/g)) {
    smallestText = Math.min(smallestText, Number(size));
  }
  return Math.ceil(width * Math.min(1, LEAST_TEXT / smallestText));
}
