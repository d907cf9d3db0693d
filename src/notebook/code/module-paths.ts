export type ReadText = (path: string) => Promise<string | undefined>;

/** Whether an import names a file that we compile. CommonJS files are left to Node. */
export const isLocal = (specifier: string): boolean =>
  /^\.\.?(\/|$)/.test(specifier) && !specifier.endsWith(".cjs");

/** A relative path in its shortest form, with forward slashes, so that one file has one name. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return (path.startsWith("/") ? "/" : "") + parts.join("/");
}

/** The name under which a run keeps a local file that it read. A picture is kept in base64. */
export const localFileKey = (path: string, encoding: "utf8" | "base64"): string =>
  normalisePath(path) + (encoding === "base64" ? "?base64" : "");

/** The file that `./x.ts`, `./x.js` or `./x` means in the module `from`, or in a cell if "". */
export async function findModule(
  specifier: string,
  from: string,
  readText: ReadText,
): Promise<{ path: string; text: string }> {
  const named = normalisePath(from.replace(/[^/]*$/, "") + specifier);
  const candidates = /\.(m?[jt]s|json)$/.test(named)
    ? [named.replace(/\.(m?)js$/, ".$1ts"), named]
    : [`${named}.ts`, `${named}.js`, normalisePath(`./${named}/index.ts`)];
  for (const path of candidates) {
    const text = await readText(path);
    if (text !== undefined) return { path, text };
  }
  throw new Error(`Cannot find the module "${specifier}": there is no ${candidates[0]}.`);
}
