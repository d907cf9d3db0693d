// Links to files beside the notebook. The file is published, so only a few places may supply it.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Token } from "markdown-it";
import { locateNotebook } from "../../notebook/node/location.js";
import { hasCells } from "../../notebook/percent.js";
import { decodeAddress } from "./images.js";
import { warnAt } from "./prose-context.js";
import { attributeOf, factsOf, removeAttribute } from "./tokens.js";

export interface LinkSetting {
  /** The notebook's file, and its name in the site. */
  file: string;
  name: string;
  /** Folders of raw data, from which nothing is ever published. */
  dataFolders: readonly string[];
  /** Receives the copies, by their paths from the report's folder. */
  files: Map<string, string | Uint8Array>;
}

/** What the build itself writes, as a link from a report reaches it. */
const SITE_FILE =
  /^(\.\.\/[^/]+\/)?(index\.html|claims\.csv|(tables|figures)\/[^/]+|)$|^\.\.\/([^/]+\.html|[^/.]*)$/;

function liesIn(file: string, folder: string): boolean {
  if (!existsSync(folder)) return false;
  const relative = path.relative(realpathSync(folder), file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

function isNotebook(file: string): boolean {
  return file.endsWith(".ipynb") || (file.endsWith(".ts") && hasCells(readFileSync(file, "utf8")));
}

/** Why a file may not be published, if it may not. Links on the way to it are followed. */
function objectionTo(
  file: string,
  { file: notebook, dataFolders }: LinkSetting,
): string | undefined {
  const real = realpathSync(file);
  const folder = path.dirname(path.resolve(notebook));
  if (dataFolders.some((data) => liesIn(real, data))) return "it lies in the data folder";
  if (!liesIn(real, folder)) return "it lies outside the notebook's folder";
  const steps = path.relative(realpathSync(folder), real).split(path.sep);
  return steps.some((step) => step.startsWith(".")) ? "it is a hidden file" : undefined;
}

function publish(link: Token, file: string, { file: notebook, files }: LinkSetting): void {
  const folder = realpathSync(path.dirname(path.resolve(notebook)));
  const steps = ["files", ...path.relative(folder, realpathSync(file)).split(path.sep)];
  files.set(steps.join("/"), readFileSync(file));
  // In this order, a single-file report and the front page recognise a download.
  const others = (link.attrs ?? []).filter(([name]) => name !== "href" && name !== "download");
  link.attrs = [["download", ""], ["href", steps.map(encodeURIComponent).join("/")], ...others];
}

function publishIfAllowed(link: Token, file: string, typed: string, setting: LinkSetting): void {
  const objection = objectionTo(file, setting);
  if (objection === undefined) {
    publish(link, file, setting);
    return;
  }
  const hint = "To publish a file, put a copy of it beside the notebook.";
  warnAt(link, setting.file, `"${typed}" is not published, because ${objection}.`, hint);
  removeAttribute(link, "href");
}

/** Copies the file that a link names into the report, or warns that the link leads nowhere. */
export function resolveLocalLink(link: Token, setting: LinkSetting): void {
  const address = attributeOf(link, "href") ?? "";
  // A path from the site's root is the author's own affair, as is any other site.
  if (/^(?!file:)[a-z][a-z\d+.-]+:|^[#/]|^$/i.test(address)) return;
  const [, given, fragment = ""] = /^([^?#]*)[^#]*(#.*)?$/s.exec(address) ?? [];
  const target = decodeAddress(given).replace(/^\.\//, "");
  const file = path.resolve(path.dirname(setting.file), target);
  const exists = existsSync(file) && statSync(file).isFile();
  const isDownload =
    target === `${setting.name}.ipynb` || /^\.\.\/([^/]+)\/\1\.ipynb$/.test(target);
  if (isDownload || /^(index\.html|claims\.csv)$/.test(target)) return;
  if (!exists && SITE_FILE.test(target)) return;

  factsOf(link).address = address;
  if (!exists) {
    const hint =
      "A file's path starts from the notebook's folder, and a web address with https://.";
    warnAt(link, setting.file, `There is no file "${target}", so this link leads nowhere.`, hint);
  } else if (isNotebook(realpathSync(file))) {
    // A copy would publish its solutions and its comments.
    link.attrSet(
      "href",
      `../${encodeURIComponent(locateNotebook(file).name)}/index.html${fragment}`,
    );
  } else publishIfAllowed(link, file, target, setting);
}
