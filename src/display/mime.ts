/** Version 5, because JupyterLab and VS Code know no later one. */
export const VEGA_LITE = "application/vnd.vegalite.v5+json";
/** Marks a bundle as a table, so that a report numbers and captions it. */
export const TABLE = "application/vnd.modal-age.table+json";
export const SVG = "image/svg+xml";
export const HTML = "text/html";
export const TEXT = "text/plain";
