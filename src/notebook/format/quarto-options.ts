// The cell options of Quarto that a report does not honour, from its schema (cell-*.yml).

const SIZE = "Give the chart a width and a height, in pixels.";
const SIDE_BY_SIDE = "Join the charts in one figure, with hconcat, vconcat or facet.";

const WITH_ADVICE: [names: string, advice: string][] = [
  ["fig-width fig-height fig-asp out-width out-height width height", SIZE],
  ["layout layout-ncol layout-nrow fig-subcap tbl-subcap", SIDE_BY_SIDE],
  ["tags", 'Put tags on the cell\'s marker, as in // %% tags=["parameters"].'],
  ["error", "An error always stops a build. Catch it, or end the cell with skipCell(reason)."],
  ["warning message results", "To hide all that the cell shows, write output: false."],
  [
    "cache cache-path cache-vars cache-globals cache-lazy cache-rebuild cache-comments dependson autodep",
    "Cells always run. Put slow work in an analysisTable.",
  ],
];

const OTHERS = `classes renderings id export code-overflow code-line-numbers code-line-fragment-indices
  lst-label lst-cap tidy tidy-opts collapse prompt highlight class-source attr-source fig-link
  fig-align fig-env fig-pos fig-scap fig-format fig-dpi fig-keep fig-show out-extra external sanitize
  interval aniopts animation-hook tbl-colwidths layout-align layout-valign column fig-column
  tbl-column cap-location fig-cap-location tbl-cap-location panel output-location comment
  class-output attr-output class-warning attr-warning class-message attr-message class-error
  attr-error title padding expandable context content color`;

/** What to do in place of each. */
export const QUARTO_OPTIONS: ReadonlyMap<string, string> = new Map(
  [...WITH_ADVICE, [OTHERS, "Remove it."]].flatMap(([names, advice]) =>
    names.split(/\s+/).map((name) => [name, advice] as const),
  ),
);
