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
// straight line. We fit that line to the readings.

// %% tags=["parameters"]
const drinkable = 60; // 40 to 80 by 1

// %%
import {
  analysisTable,
  conclusions,
  figure,
  linearTrend,
  lineChart,
  published,
  type RawData,
} from "modal-age";

const paper = await published();
const room = paper.input("method/room");

async function fitCooling(data: RawData, file: string) {
  const text = new TextDecoder().decode(await data.bytes(file));
  const [, ...lines] = text.trim().split("\n");
  const readings = lines.map((line) => {
    const [minute, degrees] = line.split(",").map(Number);
    return { minute, logGap: Math.log(degrees - room) };
  });
  const { slope, intercept } = linearTrend(readings, { x: "minute", y: "logGap" });
  return [{ rate: -slope, gap: Math.exp(intercept) }];
}

// Only such steps read raw data. `build --record` keeps their results for those who lack them.
const [fit] = await analysisTable("cooling-rate", { inputs: "tea/readings.csv" }, fitCooling);

// %%
//| label: fig-cooling
//| fig-cap: The fitted temperature of the tea.
const curve = Array.from({ length: 41 }, (_, minute) => ({
  minute,
  degrees: room + fit.gap * Math.exp(-fit.rate * minute),
}));
figure(lineChart(curve, { x: "minute", y: "degrees", xTitle: "Minutes", yTitle: "°C" }));

// %%
/** Our value for each id of published.csv. */
const resultsOf = ({ rate, gap }: typeof fit) => ({
  "text/half-life": Math.LN2 / rate,
  "text/wait": Math.log(gap / (drinkable - room)) / rate,
});
const ours = resultsOf(fit);
paper.claim(ours);

// %% [markdown] tags=["published-only"]
// ## Why a result differs
//
// The readings were corrected after the note appeared. Might that be the cause? A *trial* finds out:
// it makes that one change for every result, and counts those that it resolves and those that it
// breaks. Only its outcome can make a cause "tested".

// %% tags=["published-only"]
const [firstFit] = await analysisTable(
  "first-cooling-rate",
  { inputs: "tea/first-readings.csv" },
  fitCooling,
);
paper.trial(resultsOf(firstFit), { cause: "data-revision", name: "The first readings" }).show();

// %% tags=["published-only"]
//| label: tbl-conclusions
//| tbl-cap: The note's conclusion in words, against our numbers.
conclusions([
  {
    statement: "Tea can be drunk within a quarter of an hour.",
    stands: ours["text/wait"] <= 15,
    finding: `It takes ${ours["text/wait"].toFixed(1)} minutes.`,
  },
]);

// %% [markdown] tags=["findings"]
// The tea of @fig-cooling reaches `{ts} drinkable` °C after `{ts} ours["text/wait"].toFixed(1)` minutes.

// %% [markdown] tags=["findings", "rerun-only"]
// In this rerun, the tea reaches `{ts} drinkable` °C after `{ts} ours["text/wait"].toFixed(1)` minutes.
