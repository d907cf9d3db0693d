// These plugins ship no types.
declare module "markdown-it-footnote" {
  export default function plugin(markdown: import("markdown-it").MarkdownIt): void;
}
declare module "markdown-it-deflist" {
  export default function plugin(markdown: import("markdown-it").MarkdownIt): void;
}
