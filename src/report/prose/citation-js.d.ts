// Citation.js ships no types.
declare module "@citation-js/core" {
  export class Cite {
    constructor(text: string, options: { forceType: string; generateGraph: boolean });
    /** The works, as CSL JSON. */
    data: unknown[];
  }
}
declare module "@citation-js/plugin-bibtex";
