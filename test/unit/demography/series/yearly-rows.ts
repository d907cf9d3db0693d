export const columns = { x: "year", y: "value" } as const;

export const rowsOf = (years, valueIn) => years.map((year) => ({ year, value: valueIn(year) }));
