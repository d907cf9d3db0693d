import { expect, test } from "vitest";
import { commandFor } from "../../../src/measure/measure-options.js";

test("the command has a flag for every option, and quotes what a shell would change", () => {
  const options = {
    method: "auto",
    years: [1990, 2000],
    columns: { q: ["#3", "men's risk"], age: "Alder" },
    units: { Pop: "thousands" },
    decimal: ",",
    sexCodes: { 0: "male", 1: "female" },
    lastAge: "open",
    interval: true,
  };
  expect(commandFor(["my $file.csv", "-b.csv"], options)).toBe(
    "modal-age measure 'my $file.csv' ./-b.csv --method auto --years 1990-2000 --column 'q=#3' --column 'q=men'\\''s risk' --column age=Alder --unit Pop=thousands --decimal comma --sex-codes 0=male,1=female --last-age open --interval",
  );
});
