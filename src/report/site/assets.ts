import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { FileMap } from "../../files/folder-update.js";
import { vegaBundleFile } from "../../display/node/vega.js";
import { colors } from "../../display/theme.js";
import { packageFolder } from "../../notebook/node/package.js";
import { templateFolders } from "./templates.js";

const require = createRequire(import.meta.url);
const TEXT_FONT = "@fontsource-variable/source-serif-4";

/** A package's stylesheet, with only those of its fonts that match, which it adds to `files`. */
function withFonts(stylesheet: string, wanted: RegExp, files: FileMap): string {
  const file = require.resolve(stylesheet);
  return readFileSync(file, "utf8").replace(/(\/\*[^*]*\*\/\s*)?@font-face\s*{[^}]*}/g, (face) => {
    const font = /url\(([^)]*\.woff2)\)/.exec(face)?.[1];
    if (font === undefined || !wanted.test(font)) return "";
    const name = `fonts/${path.basename(font)}`;
    files.set(`assets/${name}`, readFileSync(path.join(path.dirname(file), font)));
    return face.replace(/src:[^;}]*/, `src:url(${name}) format("woff2")`);
  });
}

/** The shipped sheets in order of name, each unless the project replaces it, then its others. */
function ownStyles(project: string): string[] {
  const sheets = new Map<string, string>();
  for (const folder of templateFolders(project).reverse()) {
    const styles = path.join(folder, "styles");
    const names = existsSync(styles) ? readdirSync(styles).sort() : [];
    for (const name of names.filter((one) => one.endsWith(".css"))) {
      sheets.set(name, readFileSync(path.join(styles, name), "utf8"));
    }
  }
  return [...sheets.values()];
}

/** Lets the stylesheet repaint a chart, which is how one drawing serves light and dark. */
const chartColors = Object.entries(colors).flatMap(([name, value]) =>
  ["fill", "stroke"].map((paint) => `.chart [${paint}="${value}"] { ${paint}: var(--${name}); }`),
);

/** The stylesheet, fonts and scripts that all pages share. */
export function siteAssets(project: string): FileMap {
  const files: FileMap = new Map();
  const styles = [
    withFonts(`${TEXT_FONT}/wght.css`, /-(latin|latin-ext|greek)-wght/, files),
    withFonts(`${TEXT_FONT}/wght-italic.css`, /-(latin|greek)-wght/, files),
    withFonts("katex/dist/katex.min.css", /./, files),
    ...chartColors,
    ...ownStyles(project),
  ];
  files.set("assets/style.css", styles.join("\n"));
  for (const name of ["vega", "vega-lite"] as const) {
    const script = readFileSync(vegaBundleFile(name), "utf8");
    files.set(`assets/${name}.js`, script.replace(/^\/\/# sourceMappingURL=.*/m, ""));
  }
  const bundles = path.join(packageFolder, "dist/assets");
  for (const name of ["page.js", "live.js", "runtime.js"]) {
    files.set(`assets/${name}`, readFileSync(path.join(bundles, name)));
  }
  return files;
}
