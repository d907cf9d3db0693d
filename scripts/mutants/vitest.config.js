import config from "../../vitest.config.js";

// The unit tier alone.
export default config.test.projects.find(({ test }) => test.name === "unit");
