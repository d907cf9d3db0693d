import { parser } from "@lezer/javascript";

export type TypeScriptNode = ReturnType<typeof parser.parse>["topNode"];

const typeScriptParser = parser.configure({ dialect: "ts" });

/** The tree of code as it is written, types and all. Bad syntax gives error nodes, never a throw. */
export const parseTypeScript = (code: string): TypeScriptNode =>
  typeScriptParser.parse(code).topNode;
