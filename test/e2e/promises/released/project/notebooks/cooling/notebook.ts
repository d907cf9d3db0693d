// ---
// title: How fast does tea cool?
// description: A starter replication, of an invented note with invented data.
// bibliography: ../references.bib
// ---

// %% [markdown] tags=["claims"]
// A cup of tea closes half its gap to room temperature every 14 minutes, and can be drunk after 11.3.
// The note and its readings are invented: replace them with the paper that you replicate.

// %% [markdown]
// ## The cooling rate
//
// By the law of @newton-1701, the gap to room temperature shrinks as $e^{-kt}$, so its logarithm is a
// straight line.

// %% tags=["parameters"]
const drinkable = 60; // 40 to 80 by 1

// %%
import { analysisTable, figure, linearTrend, lineChart, published } from "modal-age";

const paper = await published();
const room = paper.input("method/room");

// Only this step reads raw data. `build --record` keeps its result for those who lack them.
const [fit] = await analysisTable("cooling-rate", { inputs: room }, async (data, roomDegrees) => {
  const text = new TextDecoder().decode(await data.bytes("tea/readings.csv"));
  const readings = text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => {
      const [minute, degrees] = line.split(",").map(Number);
      return { minute, logGap: Math.log(degrees - roomDegrees) };
    });
  const { slope, intercept } = linearTrend(readings, { x: "minute", y: "logGap" });
  return [{ rate: -slope, gap: Math.exp(intercept) }];
});

// %%
//| label: fig-cooling
//| fig-cap: The fitted temperature of the tea.
const curve = Array.from({ length: 41 }, (_, minute) => ({
  minute,
  degrees: room + fit.gap * Math.exp(-fit.rate * minute),
}));
figure(lineChart(curve, { x: "minute", y: "degrees", xTitle: "Minutes", yTitle: "°C" }));

// %%
const wait = Math.log(fit.gap / (drinkable - room)) / fit.rate;
paper.claim([
  { id: "text/half-life", computed: Math.LN2 / fit.rate },
  { id: "text/wait", computed: wait },
]);

// %% [markdown] tags=["findings"]
// The tea of @fig-cooling reaches `{ts} drinkable` °C after `{ts} wait.toFixed(1)` minutes.
