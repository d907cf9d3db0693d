import path from "node:path";
import { sort } from "d3-array";
import { BaseSequencer } from "vitest/node";
import config from "../../vitest.config.js";

/** The number of folders and names with which two paths begin alike. */
function sharedParts(one, other) {
  const firstUnlike = one.findIndex((part, i) => part !== other[i]);
  return firstUnlike < 0 ? one.length : firstUnlike;
}

/** A run stops at its first failure, so the tests nearest to the mutated file go first. */
class NearestFirst extends BaseSequencer {
  async sort(files) {
    const { root, related = [] } = this.ctx.config;
    const partsOf = (file, top) => path.relative(path.join(root, top), file).split(/[/\\.]/);
    const mutated = partsOf(related[0] ?? root, "src");
    return sort(files, ({ moduleId }) => -sharedParts(partsOf(moduleId, "test/unit"), mutated));
  }
}

const unitTier = config.test.projects.find(({ test }) => test.name === "unit");

export default { test: { ...unitTier.test, sequence: { sequencer: NearestFirst } } };
