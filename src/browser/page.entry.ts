// What every page runs.
import { drawChart } from "./charts/draw.js";
import { CHART_CHANGED } from "./charts/events.js";
import { filterClaims } from "./claim-filters.js";
import { find, findAll } from "./dom.js";
import { offerLive } from "./live-switch.js";

// Drawing takes time, so a chart waits until it is near the screen.
const nearby = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      nearby.unobserve(target);
      drawChart(target as HTMLElement);
    }
  },
  { rootMargin: "600px" },
);
for (const chart of findAll(".chart")) nearby.observe(chart);
addEventListener(CHART_CHANGED, ({ target }) => {
  const chart = target as HTMLElement;
  const { top, bottom } = chart.getBoundingClientRect();
  if (bottom > 0 && top < innerHeight) drawChart(chart);
  else nearby.observe(chart);
});

const filters = document.forms.namedItem("claim-filters");
if (filters) filterClaims(filters);
const liveSwitch = find("#live-switch");
if (liveSwitch) offerLive(liveSwitch);
