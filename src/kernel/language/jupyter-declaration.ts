/** The global `Jupyter`, as completion and help show it. */
export const jupyterDeclaration = `
/** Jupyter's display messages. They work in a build and in the page too. */
declare const Jupyter: {
  /** Shows a MIME bundle, such as \`{ "text/html": "<b>86</b>" }\`. Give an id to update it later. */
  display(bundle: Record<string, unknown>, options?: { id?: string }): void;
  /** Replaces every output that was shown with this id, in whichever cell. */
  updateDisplay(bundle: Record<string, unknown>, options: { id: string }): void;
  /** Clears the cell's outputs: at once, or with \`wait\` when the next output arrives. */
  clearOutput(options?: { wait?: boolean }): void;
};`;
