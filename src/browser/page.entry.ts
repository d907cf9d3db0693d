// What every page runs.
import { drawChart } from "./charts/draw.js";
import { filterClaims } from "./claim-filters.js";
import { findAll } from "./dom.js";

const nearby = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      nearby.unobserve(target);
      void drawChart(target as HTMLElement);
    }
  },
  { rootMargin: "600px" },
);
for (const chart of findAll(".chart")) nearby.observe(chart);

const filters = document.forms.namedItem("claim-filters");
if (filters) filterClaims(filters);
