/**
 * Flags that make V8 wait longer before it optimises a function. A build's processes live for
 * seconds and fill every core, and spent half their time optimising code that had nearly finished.
 * Only Node 20's engine knows this flag, and later ones have a cheaper tier for such code.
 */
export const optimiserFlags: readonly string[] = process.versions.v8.startsWith("11.3.")
  ? ["--interrupt-budget=800000"]
  : [];
