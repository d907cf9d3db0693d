import type { Node, Program } from "acorn";
import { simple } from "acorn-walk";
import type MagicString from "magic-string";

/** The name by which compiled code calls back into its session or loader. */
export const RUNTIME = "$modalAge";

/** Replaces a stretch of code but keeps its line breaks, so that no later line moves. */
export function replace(
  text: MagicString,
  { start, end }: Pick<Node, "start" | "end">,
  replacement: string,
): void {
  text.update(start, end, replacement + text.original.slice(start, end).replace(/[^\n]/g, ""));
}

/** Sends `import()` and `import.meta`, which only a real module has, to the runtime. */
export function redirectImports(text: MagicString, program: Program): void {
  simple(program, {
    ImportExpression({ start }) {
      replace(text, { start, end: start + "import".length }, `${RUNTIME}.import`);
    },
    MetaProperty(node) {
      if (node.meta.name === "import") replace(text, node, `${RUNTIME}.meta`);
    },
  });
}

/** Passes all that is awaited through the runtime, which can then keep a loop from resuming. */
export function guardAwaits(text: MagicString, program: Program): void {
  simple(program, {
    AwaitExpression({ start, end }) {
      text.appendLeft(start + "await".length, ` ${RUNTIME}.guard(`).appendLeft(end, ")");
    },
  });
}
