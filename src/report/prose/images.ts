import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { MarkdownIt } from "markdown-it";
import { dataUrl } from "../site/data-url.js";
import { faultAt, type ProseEnv } from "./prose-context.js";

/** Puts each picture into the page itself, so that it shows offline and at any address. */
export function images(markdown: MarkdownIt): void {
  const render = markdown.renderer.rules.image;
  markdown.renderer.rules.image = (tokens, at, options, env, renderer) => {
    const token = tokens[at];
    const source = markdown.normalizeLinkText(String(token.attrGet("src")));
    if (!source.startsWith("data:")) {
      const file = path.resolve(path.dirname((env as ProseEnv).file), source);
      if (!existsSync(file)) {
        const hint = "Reports work offline: give a file's path from the notebook's folder.";
        throw faultAt(token, env as ProseEnv, `There is no picture "${source}".`, hint);
      }
      token.attrSet("src", dataUrl(file, readFileSync(file)));
    }
    return render(tokens, at, options, env, renderer);
  };
}
