// Addresses of links and pictures that Pandoc takes, and that markdown-it would print as typed.
import type { MarkdownIt } from "markdown-it";

const PATH_WITH_SPACES = /^[^\s()<>"]+(?: +[^\s()<>"]+)+\.\w{2,5}(?=\)|\s+")/;

export function addresses(markdown: MarkdownIt): void {
  markdown.validateLink = (address) =>
    !/^\s*(javascript:|vbscript:|data:(?!image\/))/i.test(address);
  const { parseLinkDestination } = markdown.helpers;
  markdown.helpers = {
    ...markdown.helpers,
    parseLinkDestination(text, start, end) {
      const path = PATH_WITH_SPACES.exec(text.slice(start, end))?.[0];
      if (path === undefined) return parseLinkDestination(text, start, end);
      return { ok: true, pos: start + path.length, str: path };
    },
  };
}
