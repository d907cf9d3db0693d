// The Vega-Lite specifications of the charts that have controls.
import { group } from "d3-array";
import { colors, type ChartSpec } from "modal-age";
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- Only one of two compilers objects.
// @ts-ignore: TypeScript asks for `with { type: "json" }`, which tslab cannot parse.
import outlines from "world-atlas/countries-110m.json";

/** What the charts need to know of one place, sex and period. */
export interface Estimate {
  m49: number;
  name: string;
  sex: string;
  /** The first year of the period. */
  year: number;
  mode: number | null;
}

export interface Place {
  m49: number;
  name: string;
  area: string;
}

/** Three shapes have no M49 code. The UN lists Kosovo, and counts the others in Cyprus and Somalia. */
const uncoded: Record<string, number> = { Kosovo: 412, "N. Cyprus": 196, Somaliland: 706 };
const ANTARCTICA = 10;

const shapes = outlines.objects.countries.geometries
  .map(({ id, ...shape }) => ({ ...shape, id: id ? Number(id) : uncoded[shape.properties.name] }))
  .filter(({ id }) => id !== ANTARCTICA);

/** Whether a country is large enough to have a shape on the map. */
export const isOnMap = ({ m49 }: Place): boolean => shapes.some(({ id }) => id === m49);

const select = (
  name: string,
  label: string,
  value: string,
  options: string[],
  labels = options,
) => ({
  name,
  value,
  bind: { input: "select", name: label, options, labels },
});

const sexControl = select("sex", "Sex", "female", ["female", "male"], ["Females", "Males"]);

const placeControl = (name: string, label: string, value: string, names: string[]) =>
  select(name, label, value, ["", ...names], ["None", ...names]);

const sortedNames = (places: readonly Place[]) =>
  places.map(({ name }) => name).sort((a, b) => a.localeCompare(b, "en"));

const periodLabel = { calculate: "datum.year + '–' + (datum.year + 5)", as: "period" };
const modeTip = { field: "mode", title: "Modal age", format: ".1f" };

/** The map, above a strip on which every country has a mark, however small it is. */
export function worldMap(estimates: readonly Estimate[], countries: readonly Place[]): ChartSpec {
  const years = estimates.map(({ year }) => year);
  const lastYear = Math.max(...years);
  // One row a country, with a column such as "female 1950" for each sex and period.
  const modesOf = group(estimates, ({ m49 }) => m49);
  const rows = countries.map((country) => {
    const columns = modesOf
      .get(country.m49)
      ?.map(({ sex, year, mode }) => [`${sex} ${year}`, mode] as const);
    return { ...country, ...Object.fromEntries(columns ?? []) };
  });
  const withMode = (row: string) => [
    { calculate: `${row} ? ${row}[sex + ' ' + year] : null`, as: "mode" },
    { calculate: "year + '–' + (year + 5)", as: "period" },
  ];
  const scale = { type: "threshold", scheme: "viridis", domain: [70, 73, 76, 79, 82, 85, 88, 91] };
  const tooltip = [
    { field: "name", title: "Country" },
    { field: "period", title: "Period" },
    modeTip,
  ];
  const isFound = "datum.name === country";

  const map = {
    width: 620,
    height: 290,
    data: {
      values: {
        ...outlines,
        objects: { countries: { type: "GeometryCollection", geometries: shapes } },
      },
      format: { type: "topojson", feature: "countries" },
    },
    transform: [
      { lookup: "id", from: { data: { name: "countries" }, key: "m49" }, as: "row" },
      { calculate: "datum.row ? datum.row.name : datum.properties.name", as: "name" },
      ...withMode("datum.row"),
    ],
    projection: { type: "equalEarth" },
    mark: { type: "geoshape", invalid: null },
    encoding: {
      color: {
        condition: { test: "!isValid(datum.mode)", value: colors.faint },
        field: "mode",
        type: "quantitative",
        scale,
        legend: {
          title: "Modal age at death",
          orient: "top",
          direction: "horizontal",
          format: "d",
        },
      },
      stroke: { condition: { test: isFound, value: colors.red }, value: colors.faint },
      strokeWidth: { condition: { test: isFound, value: 2.5 }, value: 0.4 },
      tooltip,
    },
  };
  const foundOnly = [{ filter: isFound }];
  const strip = {
    width: 620,
    height: 200,
    data: { name: "countries" },
    transform: [...withMode("datum"), { filter: "isValid(datum.mode)" }],
    encoding: {
      x: {
        field: "mode",
        type: "quantitative",
        title: "Modal age at death",
        scale: { zero: false },
      },
      y: { field: "area", type: "nominal", axis: null },
    },
    layer: [
      {
        transform: [{ aggregate: [{ op: "count", as: "count" }], groupby: ["area"] }],
        mark: { type: "text", align: "left", dy: -12, color: colors.grey, tooltip: null },
        encoding: { x: { value: 2 }, text: { field: "area" } },
      },
      {
        mark: { type: "circle", size: 45, opacity: 0.85, stroke: colors.grey, strokeWidth: 0.5 },
        encoding: { color: { field: "mode", type: "quantitative", scale }, tooltip },
      },
      {
        transform: foundOnly,
        mark: { type: "point", filled: false, size: 150, color: colors.red },
        encoding: { tooltip },
      },
    ],
  };
  return {
    datasets: { countries: rows },
    params: [
      {
        name: "year",
        value: lastYear,
        bind: {
          input: "range",
          name: "Five years from",
          min: Math.min(...years),
          max: lastYear,
          step: 5,
        },
      },
      sexControl,
      placeControl("country", "Find a country", "", sortedNames(countries)),
    ],
    vconcat: [map, strip],
  };
}

/** The trends of up to three places of the reader's choice. */
export function trends(
  estimates: readonly Estimate[],
  regions: readonly Place[],
  countries: readonly Place[],
): ChartSpec {
  const names = [...sortedNames(regions), ...sortedNames(countries)];
  const y = (field: string) => ({
    field,
    type: "quantitative",
    title: "Years",
    scale: { zero: false },
  });
  const measures = ["Modal age", "Life expectancy", "Spread above the mode"];
  return {
    width: 610,
    height: 320,
    data: { values: estimates },
    params: [
      placeControl("first", "First place", "World", names),
      placeControl("second", "Second place", "Japan", names),
      placeControl("third", "Third place", "Nigeria", names),
      sexControl,
      select("shown", "Measure", "mode", ["mode", "e0", "sd"], measures),
    ],
    transform: [
      { filter: "datum.sex === sex && indexof([first, second, third], datum.name) >= 0" },
      { calculate: "datum[shown]", as: "value" },
      { calculate: "datum.year + 2.5", as: "middle" },
      periodLabel,
    ],
    encoding: {
      x: {
        field: "middle",
        type: "quantitative",
        title: "Year",
        scale: { domain: [1950, 2020] },
        axis: { format: "d" },
      },
      color: {
        field: "name",
        title: null,
        scale: { range: [colors.blue, colors.red, colors.green] },
        legend: { orient: "top" },
      },
    },
    layer: [
      {
        transform: [{ filter: "shown === 'mode'" }],
        mark: { type: "area", opacity: 0.2, tooltip: null },
        encoding: { y: y("low"), y2: { field: "high" } },
      },
      {
        mark: { type: "line", point: true },
        encoding: {
          y: y("value"),
          tooltip: [
            { field: "name", title: "Place" },
            { field: "period", title: "Period" },
            modeTip,
            { field: "low", title: "Interval, from", format: ".1f" },
            { field: "high", title: "Interval, to", format: ".1f" },
            { field: "e0", title: "Life expectancy", format: ".1f" },
            { field: "sd", title: "Spread above the mode", format: ".1f" },
            { field: "flags", title: "Flags" },
          ],
        },
      },
    ],
  };
}

/**
 * A dot for each country, for the sex that the reader chooses. Each field is given with its title.
 * A dashed line joins the points of `reference`, and `order` is that of the colours.
 */
export function countryDots(
  rows: readonly object[],
  fields: Record<"x" | "y" | "color", readonly [field: string, title: string]>,
  { reference, order }: { reference: readonly { x: number; y: number }[]; order?: string[] },
): ChartSpec {
  const [x, y] = [fields.x, fields.y].map(([field, title]) => ({
    field,
    title,
    type: "quantitative",
    scale: { zero: false },
  }));
  const [field, title] = fields.color;
  return {
    width: 610,
    height: 340,
    params: [sexControl],
    layer: [
      {
        data: { values: rows },
        transform: [{ filter: "datum.sex === sex" }],
        mark: { type: "circle", size: 36, opacity: 0.7 },
        encoding: {
          x,
          y,
          color: {
            field,
            type: "nominal",
            title: null,
            scale: { domain: order },
            legend: { orient: "top" },
          },
          tooltip: [
            { field: "name", title: "Country" },
            { field, title },
            ...[x, y].map((axis) => ({ field: axis.field, title: axis.title, format: ".1f" })),
          ],
        },
      },
      {
        data: { values: reference },
        mark: {
          type: "line",
          color: colors.grey,
          strokeDash: [4, 3],
          strokeWidth: 1,
          tooltip: null,
        },
        encoding: { x: { ...x, field: "x" }, y: { ...y, field: "y" } },
      },
    ],
  };
}
