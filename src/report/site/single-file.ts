import path from "node:path";
import { unescape } from "node:querystring";
import { escapeHtml } from "../../display/html.js";
import type { FileMap } from "../../files/folder-update.js";
import { dataUrl } from "./data-url.js";

/** A page that holds its stylesheet, fonts, scripts and downloads. `folder` is its place in `files`. */
export function selfContained(html: string, folder: string, files: FileMap): string {
  const find = (from: string, address: string) =>
    files.get(path.posix.join(from, address)) ??
    files.get(path.posix.join(from, unescape(address)));
  const embed = (from: string, address: string): string => {
    const content = find(from, address);
    return content === undefined ? address : dataUrl(address, content);
  };
  return html
    .replace(/(<script [^>]*src=")([^"]+)/g, (_, start: string, address: string) => {
      return start + embed(folder, address);
    })
    .replace(/<a download href="([^"]+)"/g, (_, address: string) => {
      const name = escapeHtml(path.posix.basename(unescape(address)));
      return `<a download="${name}" href="${embed(folder, address)}"`;
    })
    .replace(/<link rel="stylesheet" href="([^"]+)">/g, (link, address: string) => {
      const sheet = find(folder, address);
      if (typeof sheet !== "string") return link;
      const base = path.posix.join(folder, address, "..");
      const css = sheet.replace(
        /url\(([^)]+)\)/g,
        (_, font: string) => `url(${embed(base, font)})`,
      );
      return `<style>${css}</style>`;
    });
}
