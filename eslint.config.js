import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

/** A folder may import from its own layer and from those before it. */
const layers = [
  ["numerics", "files"],
  ["demography"],
  ["data", "replication", "display"],
  ["notebook"],
  ["kernel", "report", "browser"],
  ["measure", "export"],
  ["cli", "measure-page"],
];

/** These folders run in a Web Worker too, apart from their `node/` subfolders. */
const portable = [
  "numerics",
  "demography",
  "data",
  "replication",
  "display",
  "notebook",
  "measure",
];

/** These run in a page itself. */
const inPages = ["browser", "measure-page"];

const noPapers = {
  regex: "(^|/)(notebooks|reports)/",
  message: "src/ knows no paper.",
};
const noNode = {
  regex: `^node:|^(${builtinModules.join("|")})$|(^|/)(node|files)/`,
  message: "This code runs in a browser too: reach files and display through the host.",
};
const noLaterLayers = (later) => ({
  regex: `^\\.\\.?/(.*/)?(${later.join("|")})/`,
  message: "Imports run one way: see docs/architecture.md.",
});
const restrictImports = (patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
const workerGlobals = {
  "no-restricted-globals": ["error", "process", "Buffer", "require", "window", "document"],
};

const plainStatements = [
  {
    selector: "VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]",
    message: "Declare each name on a line of its own.",
  },
  {
    selector: ":not(ExpressionStatement, ForStatement) > AssignmentExpression",
    message: "Make the assignment a statement of its own.",
  },
  {
    selector: ":not(ExpressionStatement, ForStatement) > UpdateExpression",
    message: "Make the increment a statement of its own.",
  },
];

const layerRules = layers.flatMap((layer, index) => {
  const later = layers.slice(index + 1).flat();
  const patterns = later.length > 0 ? [noPapers, noLaterLayers(later)] : [noPapers];
  return layer.flatMap((folder) => [
    { files: [`src/${folder}/**`], rules: restrictImports(patterns) },
    ...(portable.includes(folder) || inPages.includes(folder)
      ? [
          {
            files: [`src/${folder}/**`],
            ignores: [`src/${folder}/node/**`],
            rules: {
              ...restrictImports([...patterns, noNode]),
              ...(inPages.includes(folder) ? {} : workerGlobals),
            },
          },
        ]
      : []),
  ]);
});

export default defineConfig(
  { ignores: ["dist/", "data/", "reports/", "coverage/", ".stryker-tmp/", "**/.modal-age-*/"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["test/**/*.ts", "templates/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts", "notebooks/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["src/*.ts"],
    ignores: ["src/node.ts"],
    rules: {
      ...restrictImports([noPapers, noNode, noLaterLayers(layers.slice(3).flat())]),
      ...workerGlobals,
    },
  },
  ...layerRules,
  {
    files: ["src/**/*.ts"],
    rules: {
      "one-var": ["error", "never"],
      "no-sequences": ["error", { allowInParentheses: false }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[value=/(thatcher|canudas-romo|horiuchi)-\\d{4}/i]",
          message: noPapers.message,
        },
        ...plainStatements,
      ],
    },
  },
  {
    files: ["notebooks/**/*.ts"],
    rules: {
      ...restrictImports([{ regex: "(^|/)(src|dist)/", message: 'Import from "modal-age".' }]),
      // A cell shows its last expression, and prose reads variables where the linter cannot see.
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
  {
    // An exercise declares with `let` a name that only the student's answer assigns.
    files: ["notebooks/lessons/**"],
    rules: { "prefer-const": "off" },
  },
);
