import { existsSync } from "node:fs";
import path from "node:path";
import nunjucks from "nunjucks";
import { verdictMarks } from "../../display/verdict-marks.js";
import { InputError, messageOf } from "../../errors.js";
import { packageFolder } from "../../notebook/node/package.js";
import { plural } from "../../text.js";
import { layOut } from "./page-layout.js";
import { categoryAnchor } from "./ways-in.js";

export type Render = (template: string, context: object) => string;

const shipped = path.join(packageFolder, "templates");

/** The folders in which a template is looked for: the project's first. */
export function templateFolders(project: string): string[] {
  return [...new Set([path.join(project, "templates"), shipped])].filter(existsSync);
}

/** A project's template can extend the one that it replaces as `modal-age/<name>`. */
export function createRender(project: string): Render {
  const byName = new nunjucks.FileSystemLoader(templateFolders(project));
  const originals = new nunjucks.FileSystemLoader(shipped);
  const prefixed = {
    getSource: (name: string) => originals.getSource(name.replace(/^modal-age\//, "")),
  };
  const options = { autoescape: true, trimBlocks: true, lstripBlocks: true };
  const environment = new nunjucks.Environment([byName, prefixed], options)
    .addFilter("count", (count: number) => count.toLocaleString("en"))
    .addFilter("plural", plural)
    .addFilter("anchor", categoryAnchor)
    .addFilter("withoutLinks", (html: string) => html.replace(/<\/?a\b[^>]*>/g, ""))
    .addGlobal("marks", verdictMarks)
    .addGlobal("layOut", layOut);
  return (template, context) => {
    try {
      return environment.render(template, context);
    } catch (error) {
      throw new InputError(`A template failed: ${messageOf(error).replace(/\s+/g, " ")}`);
    }
  };
}
