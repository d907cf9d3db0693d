// Writes docs/library.md from the doc comments of what the package exports: `npm run docs`.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { groups } from "d3-array";
import ts from "typescript";

const fromRoot = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const topics = [
  [/demography\/(life-table|hmd|types)/, "Life tables"],
  [/demography\/(mode|smoothing)/, "The modal age and smoothing"],
  [/demography\/laws/, "Laws of mortality"],
  [/demography\/measures/, "Measures"],
  [/demography\/series/, "Series"],
  [/src\/data\//, "Reading data"],
  [/src\/display\//, "Figures, tables and exercises"],
  [/src\/replication\//, "Replication"],
  [/./, "Other"],
];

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
    topic: topics.findIndex(([folder]) => folder.test(node.getSourceFile().fileName)),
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

export function libraryPage(entries) {
  const byTopic = groups(entries, ({ topic }) => topics[topic][1]);
  const links = (own) =>
    own.filter(({ isType }) => !isType).map(({ name }) => `[${name}](#${name.toLowerCase()})`);
  const parts = [
    "<!-- Written by `npm run docs` from the doc comments in src/. -->",
    "# The library",
    'Import any of these from `"modal-age"`. The tests run every example.',
    byTopic.map(([topic, own]) => `- **${topic}:** ${links(own).join(", ")}`).join("\n"),
    ...byTopic.flatMap(([topic, own]) => [`## ${topic}`, ...own.map(sectionOf)]),
  ];
  return `${parts.join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(fromRoot("docs/library.md"), libraryPage(libraryEntries()));
}
