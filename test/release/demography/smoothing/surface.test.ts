import { mean } from "d3-array";
import { expect, test } from "vitest";
import { fitPsplineSurface, modalAge } from "../../../../src/demography/mode/index.js";
import { describeWith } from "../../../support/needs.js";
import { population } from "./populations.js";

describeWith(["data"], "a surface for Iceland", () => {
  test("follows the yearly modes, with far smaller steps", async () => {
    const iceland = await population("ISL");
    const { modes } = fitPsplineSurface(iceland, { sex: "female", years: [1950, 2015] });
    const yearly = modes.map(({ year }) =>
      modalAge(iceland.periods.find((period) => period.year === year).female, {
        method: "pspline",
      }),
    );
    const step = (series) =>
      mean(series.slice(1), ({ mode }, i) => Math.abs(mode - series[i].mode));
    expect(Math.abs(mean(modes, ({ mode }, i) => mode - yearly[i].mode))).toBeLessThan(0.5);
    expect(step(modes)).toBeLessThan(step(yearly) / 4);
  });
});
