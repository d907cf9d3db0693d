// Citation.js ships no types.
declare module "@citation-js/core" {
  export const plugins: {
    /** Takes input one step on its way from a format to CSL-JSON. */
    input: { data(input: unknown, format: string): unknown };
    config: { get(plugin: string): unknown };
  };
}
declare module "@citation-js/plugin-bibtex";
declare module "@citation-js/plugin-csl";
