import { Parser, type Options, type Pattern, type Program } from "acorn";
import { transform, type Options as SucraseOptions } from "sucrase";
import { CellError, frameAt, type Source } from "./cell-error.js";

/** JavaScript with the lines of its TypeScript source, and its syntax tree. */
export interface ParsedCode {
  code: string;
  program: Program;
}

class CellParser extends Parser {
  checkLocalExport(): void {
    // A cell may export a name that an earlier cell declared.
  }
}

/** Strips the types from a source and parses it. Throws a `CellError` on bad syntax. */
export function parseCode(
  source: Source,
  { sucrase, acorn }: { sucrase?: Partial<SucraseOptions>; acorn?: Partial<Options> } = {},
): ParsedCode {
  try {
    const { code } = transform(source.source.replace(/^#!/, "//"), {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: true,
      ...sucrase,
    });
    const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;
    return { code, program: CellParser.parse(code, { ...options, ...acorn }) };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const lastLine = source.source.trimEnd().split("\n").length;
    const frame = frameAt(source, Math.min(loc?.line ?? 1, lastLine));
    throw new CellError(message.replace(/ \(\d+:\d+\)$/, ""), [frame], "SyntaxError");
  }
}

/** The names that a binding pattern declares. */
export function boundNames(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        boundNames(part.type === "Property" ? part.value : part),
      );
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    default:
      return [];
  }
}
