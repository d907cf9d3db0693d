import { createRequire } from "node:module";
import type TypeScript from "typescript";

// `import` would first scan all nine megabytes for their exports.
export const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
