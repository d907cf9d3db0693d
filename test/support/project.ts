import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { modalAge, repository, scratch } from "./cli.js";

/** A replication that has nothing to do with demography: the mean height of some plants. */
export const plants = {
  "notebooks/plants/notebook.ts": `// ---
// title: Plants
// ---

// %% tags=["parameters"]
const scale = 1;

// %%
import { analysisTable, figure, lineChart, published, table } from "modal-age";
import { mean } from "./mean.ts";

const paper = await published();
const rows = await analysisTable("heights", { inputs: scale }, async (data, times) => {
  const heights = new TextDecoder().decode(await data.bytes("garden/heights.txt")).split(" ");
  return [{ day: 1, height: 0 }, { day: 2, height: times * mean(heights.map(Number)) }];
});
paper.claim([{ id: "height", computed: rows[1].height }]);

// %%
//| label: fig-growth
//| fig-cap: Growth.
figure(lineChart(rows, { x: "day", y: "height" }));

// %% [markdown]
// They reach \`{ts} rows[1].height\` cm; see @fig-growth.
`,
  "notebooks/plants/mean.ts":
    "export const mean = (xs: number[]) => xs.reduce((a, b) => a + b) / xs.length;\n",
  "notebooks/plants/published.csv": "id,printed,kind\nheight,12.0,length\n",
  "notebooks/plants/kinds.csv": "kind,tolerance\nlength,0.5\n",
  "data/garden/heights.txt": "10 12 14",
};

/** A project in a temporary folder, with ways to run the command there and to read what it wrote. */
export function project(files: Record<string, string | Uint8Array> = plants) {
  const folder = scratch(files);
  return {
    folder,
    run: (...args: string[]) => modalAge(args, { cwd: folder }),
    read: (file: string) => readFileSync(path.join(folder, file), "utf8"),
    /** Copies in folders of this repository, where they exist. */
    copy(...names: string[]) {
      for (const name of names.filter((one) => existsSync(path.join(repository, one)))) {
        cpSync(path.join(repository, name), path.join(folder, name), { recursive: true });
      }
    },
    /** Every file below a subfolder, with its bytes. */
    snapshot(below = "reports") {
      const root = path.join(folder, below);
      const names = readdirSync(root, { recursive: true }).map(String).sort();
      const files = names.filter((name) => statSync(path.join(root, name)).isFile());
      return Object.fromEntries(
        files.map((name) => [name, readFileSync(path.join(root, name), "base64")]),
      );
    },
  };
}

export const oneNotebook = (text: string, others = {}) =>
  project({ "notebooks/one.ts": text, ...others });
