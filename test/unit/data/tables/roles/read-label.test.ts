import { expect, test } from "vitest";
import { keyNamed, readLabel } from "../../../../../src/data/tables/roles/read-label.js";

test.each([
  [
    "q",
    [
      "qx",
      "nqx",
      "q(x,n)",
      "Q_x",
      "Probability of dying",
      "Sterbe-\nwahrschein-lichkeit",
      "Quotient de mortalité",
      "Riesgo de muerte",
      "PROBDEATH",
      "Mortality rate (qx)",
    ],
  ],
  [
    "m",
    ["nMx", "Crude Rate", "Deaths per 1,000", "Taux de mortalité", "死亡率", "LIFE_0000000029"],
  ],
  ["l", ["l(x)", "Number surviving to age x", "Überlebende", "Sopravviventi", "生存数"]],
  ["L", ["llx", "Person-years lived", "Población estacionaria", "定常人口"]],
  ["e", ["ex", "e°x", "Espérance de vie", "Durchschnittliche Lebenserwartung", "平均余命"]],
  ["deaths", ["Deaths", "Décès", "Deaths (Dx)", "死亡数"]],
  ["exposures", ["Mid-year population", "Exposure (Ex)", "nKx", "Medelfolkmängd"]],
  [
    undefined,
    [
      "Index",
      "Prevalence rate",
      "Margin of error (qx)",
      "qx lower",
      "Age-standardised death rate",
      "Sx",
    ],
  ],
])("the headers of %s are read as that", (quantity, headers) => {
  expect(headers.map((header) => readLabel(header).quantity)).toEqual(headers.map(() => quantity));
});

test.each([
  ["mx_f", { quantity: "m", sex: "female", rest: "" }],
  ["Männer und Frauen", { sex: "total" }],
  ["Total Males Healthy Annuitant", { sex: "male", rest: "Healthy Annuitant" }],
  ["Isle of Man", { sex: undefined }],
  ["Lower Saxony", { isOther: false, rest: "Lower Saxony" }],
  ["Urban deaths 2018-2020", { quantity: "deaths", period: "2018-2020", rest: "Urban" }],
  ["X1950.1955", { period: "1950-1955" }],
  ["1000qx", { quantity: "q", per: 1000 }],
  ["qx (%)", { per: 100 }],
  ["Quotient pour 100 000", { per: 100_000 }],
  ["Population ('000)", { per: 0.001 }],
])("%s says %j", (header, facets) => expect(readLabel(header)).toMatchObject(facets));

test("the headers of labels name their kind", () => {
  const kinds = {
    "Single-Year Ages": "age",
    年齢: "age",
    AgeInt: "width",
    REF_DATE: "year",
    Geschlecht: "sex",
    location_name: "population",
    indic_de: "quantity",
    cause_id: "cause",
    OBS_FLAG: "flag",
    Version: undefined,
  };
  expect(Object.keys(kinds).map(keyNamed)).toEqual(Object.values(kinds));
});
