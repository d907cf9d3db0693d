// Decides when each chart is drawn. Drawing takes time, so those off the screen wait their turn.
import { findAll } from "../dom.js";
import { drawChart } from "./draw.js";
import { CHART_CHANGED } from "./events.js";

/** The stylesheet hides the picture of such a chart, so that old values are never printed. */
const OUTDATED = "outdated";

/** Milliseconds without a change, after which a slider is taken to be at rest. */
const PAUSE = 800;

const outdatedCharts = (): HTMLElement[] => findAll(`.chart.${OUTDATED}`);

function isOnScreen(chart: HTMLElement): boolean {
  const { top, bottom } = chart.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** Draws charts as they near the screen, and changed ones after a pause or before printing. */
export function drawChartsWhenNeeded(): void {
  const waiting = new Set<HTMLElement>();
  const nearby = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting && waiting.has(target as HTMLElement)) void draw(target as HTMLElement);
      }
    },
    { rootMargin: "600px" },
  );

  function wait(chart: HTMLElement): void {
    waiting.add(chart);
    nearby.observe(chart);
  }

  async function draw(chart: HTMLElement): Promise<void> {
    waiting.delete(chart);
    nearby.unobserve(chart);
    await drawChart(chart);
    if (!waiting.has(chart)) chart.classList.remove(OUTDATED);
  }

  async function catchUp(): Promise<void> {
    for (const chart of outdatedCharts()) {
      if (waiting.has(chart)) await draw(chart);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }

  let pause: ReturnType<typeof setTimeout> | undefined;
  for (const chart of findAll(".chart")) wait(chart);
  addEventListener(CHART_CHANGED, ({ target }) => {
    const chart = target as HTMLElement;
    clearTimeout(pause);
    pause = setTimeout(() => void catchUp(), PAUSE);
    if (isOnScreen(chart)) {
      void draw(chart);
      return;
    }
    chart.classList.add(OUTDATED);
    wait(chart);
  });
  // Drawing needs no timer, so it is over before the browser lays out the pages.
  addEventListener("beforeprint", () => {
    for (const chart of outdatedCharts()) void draw(chart);
  });

  // A phone that is turned has room for another layout. Its address bar changes only the height.
  let width = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth === width) return;
    width = innerWidth;
    for (const chart of findAll(".chart.interactive")) wait(chart);
  });
}
