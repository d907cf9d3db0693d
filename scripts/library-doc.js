// Writes docs/library.md and docs/library/ from the doc comments of what the package exports: `npm run docs`.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { groups } from "d3-array";
import ts from "typescript";

const fromRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

/** Each entry point has a page, whose topics are told by the folders of the source. */
const entryPoints = {
  demography: {
    about: "Life tables, the modal age, laws of mortality and measures of lifespans.",
    topics: [
      [/demography\/(life-table|hmd|demography-types)/, "Life tables"],
      [/demography\/(mode|smoothing|auto)/, "The modal age and smoothing"],
      [/demography\/laws/, "Laws of mortality"],
      [/demography\/measures/, "Measures"],
      [/demography\/|numerics\//, "Series"],
    ],
  },
  data: {
    about: "Readers of the Human Mortality Database, the UN's rates and publishers' tables.",
    topics: [[/src\/data\//, "Reading data"]],
  },
  display: {
    about: "Figures, tables and exercises, shown under a cell.",
    topics: [[/src\/display\//, "Figures, tables and exercises"]],
  },
  replication: {
    about: "Analysis tables, claims, trials and errata.",
    topics: [
      [/replication\/(rows|wording|populations)/, "Rows, populations and sentences"],
      [/src\/replication\//, "Claims and their evidence"],
    ],
  },
};

const topics = Object.entries(entryPoints).flatMap(([page, { topics: own }]) =>
  own.map(([folder, title]) => ({ page, folder, title })),
);

/** The index: what a reader wants to do, and the names that do it. */
const tasks = {
  "Make a life table": "lifeTable hmdLifeTable lawLifeTable",
  "Find the modal age, with an interval": "modalAge fitAuto modeMethods",
  "Smooth noisy death rates": "fitPspline fitPsplineSurface lastSmoothedAge",
  "Measure the length of life": "lifeExpectancy medianAge ageAtQuantile survivorsAt",
  "Measure the spread of deaths":
    "sdAboveMode sdAroundMode yearsBeforeMode standardDeviation lifeDisparity gini interquartileRange shortestInterval",
  "Work with a law of mortality":
    "gompertz logistic weibull siler lexis gompertzChange silerChange lawNames",
  "Fit a law, or simulate deaths from one": "fitLaw twoAgeLogistic simulateCounts logit",
  "Follow a measure over time": "movingAverage linearTrend twoPhaseTrend records",
  "Tell shift from compression": "shiftAndCompression splitGain progressSince showProgress",
  "Read the Human Mortality Database":
    "readHmd readPopulations countsOf yearsOf countryOf parseHmd readHmdRates readAbridgedHmdRates",
  "Read other data": "readLifeTables readWpp readText",
  "Show a chart or a table": "figure lineChart table colors skipCell",
  "Record a step that needs raw data": "analysisTable",
  "Compare results with a paper's": "published agrees tally conclusions erratum",
  "Pick from rows and reshape them": "rowWith rowsWith average required longer",
  "Put computed values into sentences": "counted outOf listed roseOrFell",
  "Check a student's answer": "checkAnswer",
};

export const INDEX_EXAMPLE = `\`\`\`ts
import { gompertz, lawLifeTable, modalAge } from "modal-age/demography";

const table = lawLifeTable(gompertz({ M: 85, b: 0.1 }));
modalAge(table).mode?.toFixed(1); // => "85.0"
\`\`\``;

const oneLine = (text) => text.replace(/\s+/g, " ").trim();

function entryOf(exported, checker) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const [node] = symbol.declarations;
  const commentOf = (one) => ts.displayPartsToString(one.getDocumentationComment(checker));
  const isType = !(symbol.flags & ts.SymbolFlags.Value);
  const fields = ts.isInterfaceDeclaration(node)
    ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
    : [];
  const signature = ts.isFunctionDeclaration(node)
    ? node.getText().slice(0, node.body.getStart() - node.getStart())
    : ts.isTypeAliasDeclaration(node) && node.getText();
  return {
    name: exported.name,
    isType,
    topic: topics.findIndex(({ folder }) => folder.test(node.getSourceFile().fileName)),
    signature: signature && signature.replace(/^export |\s*\/\*\*.*?\*\//gs, "").trim(),
    comment: commentOf(symbol),
    fields: fields.map((field) => ({
      declared: oneLine(field.declarations[0].getText()).replace(/^readonly |;$/g, ""),
      comment: oneLine(commentOf(field)),
    })),
    examples: symbol
      .getJsDocTags()
      .filter(({ name }) => name === "example")
      .map(({ text }) => ts.displayPartsToString(text)),
  };
}

export function libraryEntries() {
  const index = fromRoot("src/index.ts");
  const program = ts.createProgram([index], { module: ts.ModuleKind.NodeNext, strict: true });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)))
    .map((exported) => entryOf(exported, checker))
    .sort((a, b) => a.topic - b.topic || a.isType - b.isType || a.name.localeCompare(b.name, "en"));
}

function sectionOf({ name, signature, comment, fields, examples }) {
  const list = fields.map(
    ({ declared, comment }) => `- \`${declared}\`${comment && ` ${comment}`}`,
  );
  const parts = [
    `### ${name}`,
    signature && `\`\`\`ts\n${signature}\n\`\`\``,
    comment,
    list.join("\n"),
  ];
  return [...parts, ...examples].filter(Boolean).join("\n\n");
}

const NOTICE = "<!-- Written by `npm run docs` from the doc comments in src/. -->";
const pageOf = ({ topic }) => topics[topic]?.page;
const textOf = (parts) => `${parts.join("\n\n")}\n`;

function entryPointPage(page, entries) {
  const byTopic = groups(
    entries.filter((entry) => pageOf(entry) === page),
    ({ topic }) => topics[topic].title,
  );
  return textOf([
    NOTICE,
    `# modal-age/${page}`,
    `${entryPoints[page].about} The [index by task](../library.md) leads to each function.`,
    ...byTopic.flatMap(([title, own]) => [`## ${title}`, ...own.map(sectionOf)]),
  ]);
}

/** The functions and constants that no task of the index names. */
export function unindexed(entries) {
  const indexed = Object.values(tasks).join(" ").split(" ");
  return entries.filter((entry) => !entry.isType && pageOf(entry) && !indexed.includes(entry.name));
}

function indexPage(entries) {
  function linkTo(name) {
    const entry = entries.find((one) => one.name === name);
    if (!entry) throw new Error(`The index names "${name}", which the library does not export.`);
    return `[${name}](library/${pageOf(entry)}.md#${name.toLowerCase()})`;
  }
  const tableOf = (headings, rows) =>
    [headings, ["---", "---"], ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return textOf([
    NOTICE,
    "# The library",
    "The functions that the notebooks call can be imported in any script. This one builds a life table from a law of mortality, and finds its modal age.",
    INDEX_EXAMPLE,
    "The tests run every example in these pages. A comment that starts with `=>` gives the value of its line.",
    "## Index by task",
    tableOf(
      ["To do this", "Use"],
      Object.entries(tasks).map(([task, names]) => [task, names.split(" ").map(linkTo).join(", ")]),
    ),
    "## Entry points",
    "`modal-age` exports every name. Each smaller entry point loads only its own part, and works in Node, in both kernels and in a page.",
    tableOf(
      ["Entry point", "What it holds"],
      Object.entries(entryPoints).map(([page, { about }]) => [
        `[modal-age/${page}](library/${page}.md)`,
        about,
      ]),
    ),
    "## Only in modal-age",
    ...entries.filter((entry) => !pageOf(entry)).map(sectionOf),
  ]);
}

/** The text of each page, by its path from the repository's root. */
export function libraryPages(entries) {
  const pages = Object.keys(entryPoints).map((page) => [
    `docs/library/${page}.md`,
    entryPointPage(page, entries),
  ]);
  return { "docs/library.md": indexPage(entries), ...Object.fromEntries(pages) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  mkdirSync(fromRoot("docs/library"), { recursive: true });
  for (const [file, text] of Object.entries(libraryPages(libraryEntries()))) {
    writeFileSync(fromRoot(file), text);
  }
}
