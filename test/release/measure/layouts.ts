// The made-up country's men and then its women, in the manner of many offices. Each layout is a
// text, or files by their names.
import { range } from "d3-array";
import { ABRIDGED, comma, csv, men, text, women } from "../../unit/data/tables/made-up.js";

const pairs = (ages?) => men(ages).map((man, at) => [man, women(ages)[at]]);
const bySex = (labels, row, ages?) =>
  [men(ages), women(ages)].flatMap((rows, sex) => rows.map((one) => row(one, labels[sex])));
const byAgeThenSex = (labels, row, ages?) =>
  pairs(ages).flatMap((both) => both.map((one, sex) => row(one, labels[sex])));
const dotted = (value) => Math.round(value).toLocaleString("de");
const spacedOut = (value) => Math.round(value).toLocaleString("en").replaceAll(",", " ");
const TO_85 = ABRIDGED.filter((age) => age <= 85);
const TO_90 = ABRIDGED.filter((age) => age <= 90);

export const layouts = {
  "Spanish, long, with risk per 1,000 and no unit": text(
    ";",
    "Sexo;Edad;Funciones;Periodo;Total",
    bySex(["Hombres", "Mujeres"], (r, sex) =>
      [
        ["Tasa de mortalidad", comma(1000 * r.m)],
        ["Riesgo de muerte", comma(1000 * r.q)],
        ["Supervivientes", `${dotted(r.l)},0`],
        ["Defunciones teóricas", `${dotted(r.d)},0`],
        ["Población estacionaria", `${dotted(r.L)},0`],
        ["Tiempo por vivir", `${dotted(r.T)},0`],
        ["Esperanza de vida", comma(r.e)],
      ]
        .map(([name, value]) =>
          [sex, r.open ? "100 y más años" : `${r.age} años`, name, 2020, value].join(";"),
        )
        .join("\n"),
    ),
  ),
  "Italian, with a code for the province and a column of remarks": csv(
    "Cod. provincia,Provincia,Sesso,Età,Sopravviventi,Decessi,Probabilità di morte (per mille),Anni vissuti,Probabilità prospettive di sopravvivenza,Speranza di vita,Informazioni",
    bySex(["Maschi", "Femmine"], (r, sex) => [
      69,
      "Norlandia",
      sex,
      r.age,
      r.l,
      r.d,
      (1000 * r.q).toFixed(4),
      r.L,
      1 - r.q,
      r.e,
      r.age > 90 ? "s" : "",
    ]),
  ),
  "French, with quotients per 100,000 under two header rows": text(
    ";",
    "Tableau 68 - Table de mortalité des années 2018 - 2020",
    "",
    "Âge x;Sexe masculin;;;Sexe féminin;;",
    ";Survivants S(x) à l'âge x;Quotient de mortalité Q(x, x+1) pour 100 000 survivants à l'âge x;Espérance de vie E(x) à l'âge x;Survivants S(x) à l'âge x;Quotient de mortalité Q(x, x+1) pour 100 000 survivants à l'âge x;Espérance de vie E(x) à l'âge x",
    pairs().map((both) => [
      both[0].age,
      ...both.flatMap((r) => [spacedOut(r.l), spacedOut(1e5 * r.q), comma(r.e)]),
    ]),
    "Champ : Norlande",
    "Source : un institut, 2021",
  ),
  "French, with years down and ages across": Object.fromEntries(
    [
      ["hommes", men()],
      ["femmes", women()],
    ].map(([sex, rows]) => [
      `${sex}.csv`,
      text(";", `Quotients de mortalité pour 100 000 ${sex}`, [
        ["Année", ...rows.map((r) => `${r.age} an${r.age > 1 ? "s" : ""}`)],
        [2020, ...rows.map((r) => Math.round(1e5 * r.q))],
      ]),
    ]),
  ),
  "Dutch, with numbered names and a row id": text(
    ";",
    "ID;Geslacht;LeeftijdOp31December;Perioden;Sterftekans_1;LevendenTafelbevolking_2;OverledenenTafelbevolking_3;Levensverwachting_4",
    bySex(["Mannen", "Vrouwen"], (r, sex) => [
      r.age + (sex === "Mannen" ? 0 : 101),
      sex,
      r.open ? "100 jaar of ouder" : `${r.age} jaar`,
      "2020JJ00",
      r.q,
      r.l,
      r.d,
      r.e,
    ]),
  ),
  "Polish, with sexes as numbers and a row that numbers the columns": text(
    ";",
    "Tablica trwania życia 2020",
    "Płeć 1-mężczyźni 2-kobiety;Wiek;Liczba dożywających;Prawdopodobieństwo zgonu;Liczba zmarłych;Ludność stacjonarna;;Przeciętne dalsze trwanie życia",
    ";x;lx;qx;dx;Lx;Tx;ex",
    "0;1;2;3;4;5;6;7",
    bySex([1, 2], (r, sex) => [sex, r.age, r.l, comma(r.q), r.d, r.L, r.T, comma(r.e)]),
  ),
  "Portuguese, broken by a repeated header": text(
    ";",
    ...[
      ["Homens", men()],
      ["Mulheres", women()],
    ].flatMap(([sex, rows]) =>
      [rows.slice(0, 40), rows.slice(40)].flatMap((part, at) => [
        `Norlândia: Tábua Completa de Mortalidade - ${sex} - 2020`,
        `;;;;;;${at ? "(Conclusão)" : "(Continua)"}`,
        "Idades;Probabilidades de Morte;Óbitos;l ( X );L (X, N);T(X);Expectativa de Vida",
        "Exatas;entre Duas Idades Exatas;D (X, N);;;;à Idade X",
        "(X);Q (X, N) (Por Mil);;;;;E(X)",
        part.map((r) => [
          r.open ? "100 ou mais" : r.age,
          comma(1000 * r.q),
          r.d,
          r.l,
          r.L,
          r.T,
          comma(r.e),
        ]),
        "Notas:",
        "N = 1",
      ]),
    ),
  ),
  "Swedish, with the quantity, the sex and the year in one header": csv(
    '"Livslängdstabell efter ålder, kön, tabellinnehåll och år"',
    "",
    '"ålder","kön","Dödsrisker (promille) 2020","Kvarlevande av 100 000 födda 2020","Återstående medellivslängd 2020"',
    byAgeThenSex(["män", "kvinnor"], (r, sex) => [
      `"${r.label} år"`,
      `"${sex}"`,
      (1000 * r.q).toFixed(3),
      r.l,
      r.e,
    ]),
  ),
  "Finnish, with ages that end in a dash": text(
    ";",
    "Vuosi;Sukupuoli;Ikä;Kuolemanvaara, promillea;Elossa olevat 100 000 elävänä syntyneestä;Elinajanodote, vuosia",
    bySex(["Miehet", "Naiset"], (r, sex) => [
      2020,
      sex,
      r.open ? "100 -" : r.age,
      (1000 * r.q).toFixed(3),
      r.l,
      r.e,
    ]),
  ),
  "German, flat, with every variable named in its rows": text(
    ";",
    "statistics_code;statistics_label;time_code;time_label;time;1_variable_code;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;2_variable_code;2_variable_label;2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label",
    bySex(
      [
        ["GESM", "männlich"],
        ["GESW", "weiblich"],
      ],
      (r, sex) =>
        [
          [comma(r.q), "Ziffer", "STB1", "Sterbewahrscheinlichkeit [q(x)]"],
          [comma(r.e), "Jahre", "STB7", "Durchschnittliche Lebenserwartung [e(x)]"],
        ]
          .map((value) =>
            [
              12621,
              "Sterbetafeln",
              "JAHR",
              "Jahr",
              2020,
              "GES",
              "Geschlecht",
              ...sex,
              "ALT577",
              "Vollendetes Alter",
              `ALTVOLL${String(r.age).padStart(3, "0")}`,
              `${r.age} Jahre`,
              ...value,
            ].join(";"),
          )
          .join("\n"),
    ),
  ),
  "German counts in groups that end below an age": text(
    ";",
    "Altersgruppe;Gestorbene;;Bevölkerung;",
    ";männlich;weiblich;männlich;weiblich",
    pairs(TO_90).map(([m, f]) => [
      m.open
        ? "90 Jahre und mehr"
        : m.age
          ? `${m.age} bis unter ${m.end + 1} Jahre`
          : "unter 1 Jahr",
      ...[m.deaths, f.deaths, m.people, f.people].map(dotted),
    ]),
    "Insgesamt;70.000;70.000;5.400.000;5.700.000",
  ),
  "Japanese, with weeks and months before the first year": text(
    ",",
    ...[
      ["男", men()],
      ["女", women()],
    ].flatMap(([sex, rows]) => [
      `生命表（${sex}）`,
      "年齢,死亡率,生存数,死亡数,定常人口,,平均余命",
      "x,nqx,lx,ndx,nLx,Tx,ex",
      ["0 週", "1", "2", "3", "4", "2 月", "3", "6"].map((age, at) => [
        age,
        0.0003,
        100000 - 30 * at,
        30,
        1917,
        rows[0].T,
        rows[0].e,
      ]),
      rows.map((r) => [r.age ? (r.open ? "100～" : r.age) : "0 年", r.q, r.l, r.d, r.L, r.T, r.e]),
    ]),
  ),
  "a language that is not known, by the numbers alone": text(
    ";",
    "Yaş;Cinsiyet;Ölüm olasılığı;Hayatta kalanlar;Beklenen yaşam süresi",
    bySex(["male", "female"], (r, sex) => [r.label, sex, comma(r.q), r.l, comma(r.e)]),
  ),
  "SDMX-CSV with codes": csv(
    "DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
    bySex(["M", "F"], (r, sex) =>
      [
        ["PROBDEATH", r.q],
        ["LIFEXP", r.e],
        ["PYLIVED", r.L],
      ]
        .map(([code, value]) =>
          [
            "X:LIFE(1.0)",
            "01/01/25 23:00:00",
            "A",
            code,
            sex,
            r.open ? "Y_GE100" : r.age ? `Y${r.age}` : "Y_LT1",
            "NL",
            2020,
            value,
            r.age % 7 ? "" : "p",
          ].join(),
        )
        .join("\n"),
    ),
  ),
  "SDMX-CSV with codes and names in one cell": csv(
    "DATAFLOW,MEASURE: Measure,SEX: Sex,AGE: Age,REGION: Region,TIME_PERIOD: Time Period,OBS_VALUE,UNIT_MEASURE: Unit of Measure,OBS_STATUS: Observation Status",
    bySex(
      ["1: Males", "2: Females"],
      (r, sex) => [
        "X:DEATHS(1.0)",
        "12: Age-specific death rate",
        sex,
        r.open ? "8599: 85 and over" : `A${r.age}: ${r.label}`,
        "NOR: Norland",
        2020,
        (1000 * r.m).toFixed(2),
        "RATE: Rate per 1000",
        "",
      ],
      TO_85,
    ),
  ),
  "deaths and a population at New Year, in two files with an open rest": {
    "deaths.tsv": text(
      "\t",
      "freq,unit,sex,age,geo\\TIME_PERIOD\t2020 ",
      bySex(["M", "F"], (r, sex) => [
        `A,NR,${sex},${r.open ? "Y_OPEN" : r.age ? `Y${r.age}` : "Y_LT1"},NL`,
        `${r.deaths} `,
      ]),
      "A,NR,M,TOTAL,NL\t70000 ",
      "A,NR,M,UNK,NL\t0 ",
    ),
    "demo_pjan.tsv": text(
      "\t",
      "freq,unit,age,sex,geo\\TIME_PERIOD\t2020 \t2021 ",
      bySex(["M", "F"], (r, sex) => [
        `A,NR,${r.open ? "Y_OPEN" : r.age ? `Y${r.age}` : "Y_LT1"},${sex},NL`,
        `${Math.round(0.8 * r.people)} `,
        `${Math.round(1.2 * r.people)} p`,
      ]),
    ),
  },
  "single-year deaths and a grouped population in thousands": {
    "a.csv": csv(
      "Deaths by age and sex",
      "Age,Males,Females",
      pairs().map(([m, f]) => [m.label, m.deaths, f.deaths]),
    ),
    "b.csv": csv(
      "Mid-year population (thousands)",
      "Age,Males,Females",
      pairs(TO_90).map(([m, f]) => [m.label, m.people / 1000, f.people / 1000]),
    ),
  },
  "WHO's codes for indicators, ages and sexes": csv(
    "Id,IndicatorCode,SpatialDimType,SpatialDim,TimeDimType,TimeDim,Dim1Type,Dim1,Dim2Type,Dim2,Value,NumericValue,Low,High",
    bySex(
      ["SEX_MLE", "SEX_FMLE"],
      (r, sex) => [
        1e6 + r.age + sex.length * 200,
        "LIFE_0000000029",
        "COUNTRY",
        "NOR",
        "YEAR",
        2020,
        "SEX",
        sex,
        "AGEGROUP",
        r.open ? "AGEGROUP_AGE85PLUS" : r.age ? `AGEGROUP_AGE${r.label}` : "AGEGROUP_AGELT1",
        r.m.toFixed(3),
        r.m,
        "",
        "",
      ],
      TO_85,
    ),
  ),
  "a data portal with an id beside every name": text(
    "|",
    "sep =|",
    "IndicatorId|IndicatorName|IndicatorShortName|Source|SourceYear|Author|LocationId|Location|Iso2|Iso3|TimeId|Time|VariantId|Variant|SexId|Sex|AgeId|AgeStart|AgeEnd|Age|CategoryId|Category|EstimateType|Value",
    byAgeThenSex(
      [
        [1, "Male"],
        [2, "Female"],
      ],
      (r, sex) => [
        79,
        "Age specific mortality rate m(x,n) - abridged",
        "Age specific mortality rate m(x,n)",
        "Prospects",
        2024,
        "An office",
        999,
        "Norland",
        "NO",
        "NOR",
        71,
        2020,
        4,
        "Median",
        ...sex,
        40 + r.age / 5,
        r.age,
        r.open ? "" : r.end + 1,
        r.label,
        0,
        "Not applicable",
        "Model-based",
        r.m,
      ],
      ABRIDGED,
    ),
  ),
  "causes, measures, metrics and subtotals of age": csv(
    "measure,location,sex,age,cause,metric,year,val,upper,lower",
    bySex(
      ["Male", "Female"],
      (r, sex) =>
        [
          r.open ? "85+ years" : r.age ? `${r.label} years` : "<1 year",
          ...(r.age === 15
            ? ["15-49 years", "All ages", "Age-standardized", "70+ years", "<5 years"]
            : []),
        ]
          .flatMap((age) =>
            ["All causes", "Neoplasms"].flatMap((cause, rare) =>
              [
                ["Number", r.deaths],
                ["Percent", 1],
                ["Rate", 1e5 * r.m],
              ].map(([metric, value]) =>
                [
                  "Deaths",
                  "Norland",
                  sex,
                  age,
                  cause,
                  metric,
                  2020,
                  value / (1 + 3 * rare),
                  2 * value,
                  0,
                ].join(),
              ),
            ),
          )
          .join("\n"),
      TO_85,
    ),
  ),
  "ages across, with an indicator in each row": csv(
    [["Sex", "Function", ...men().map((r) => r.label)]],
    [
      ["Males", men()],
      ["Females", women()],
    ].flatMap(([sex, rows]) =>
      ["q", "l", "e"].map((name) => [sex, `${name}x`, ...rows.map((r) => r[name])]),
    ),
  ),
  "ages across as the names of columns": csv(
    [
      [
        "area",
        "sex",
        "year",
        "all ages",
        ...men(TO_85).map((r) => `mx_${r.open ? "85plus" : r.label.replace("-", "_")}`),
      ],
    ],
    [
      ["M", men(TO_85)],
      ["F", women(TO_85)],
    ].map(([sex, rows]) => ["Norland", sex, 2020, 0.01, ...rows.map((r) => r.m)]),
  ),
  "the age between the two sexes": csv(
    "Males,,,Age,Females,,",
    "lx,qx,ex,x,lx,qx,ex",
    pairs().map(([m, f]) => [m.l, m.q, m.e, m.label, f.l, f.q, f.e]),
  ),
  "the sexes under each quantity, with limits": csv(
    "Exact age,Death probability,,Number of lives,,Life expectancy,,Lower limit,Upper limit",
    ",M,F,M,F,M,F,,",
    pairs().map(([m, f]) => [m.age, m.q, f.q, m.l, f.l, m.e, f.e, m.e - 0.1, m.e + 0.1]),
  ),
  "footnote marks in the headers, and per cent signs in the cells": csv(
    "Exact age,Male,,Female,",
    ",Death probability a,Life expectancy,Death probability a,Life expectancy",
    pairs().map(([m, f]) => [
      m.age,
      `${(100 * m.q).toFixed(4)}%`,
      m.e,
      `${(100 * f.q).toFixed(4)}%`,
      f.e,
    ]),
    "a Probability of dying within one year.",
  ),
  "a vector and a coordinate for every row, and margins of error": csv(
    "REF_DATE,GEO,DGUID,Age group,Sex,Element,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,SYMBOL,TERMINATED,DECIMALS",
    byAgeThenSex(["Males", "Females"], (r, sex) =>
      [
        ["Number of survivors at age x (lx)", r.l],
        ["Number of deaths between age x and x+1 (dx)", r.d],
        ["Death probability between age x and x+1 (qx)", r.q],
        ["Margin of error of the death probability (m.e.(qx))", 0.0001],
        ["Probability of survival between age x and x+1 (px)", 1 - r.q],
        ["Number of life years lived between age x and x+1 (Lx)", r.L],
        ["Cumulative number of life years lived beyond age x (Tx)", r.T],
        ["Life expectancy (in years) at age x (ex)", r.e],
        ["Margin of error of the life expectancy (m.e.(ex))", 0.1],
      ]
        .map(([element, value], at) =>
          [
            "2018/2020",
            "Norland",
            "2016A01",
            `${r.label} years`,
            sex,
            element,
            "Number",
            223,
            "units",
            0,
            `v${r.age}${sex.length}${at}`,
            `1.${r.age}.${sex.length}.${at}`,
            value,
            "",
            "",
            "",
            at % 3,
          ].join(),
        )
        .join("\n"),
    ),
  ),
  "a hundred totals and missing values before the first age": text(
    "\t",
    "freq,indic_de,age,sex,geo\\TIME_PERIOD\t2020 ",
    range(100).map((at) => [
      `A,DEATHRATE,${at < 60 ? "TOTAL" : "UNK"},M,R${at}`,
      at % 3 ? at : ":",
    ]),
    bySex(["M", "F"], (r, sex) => [
      `A,DEATHRATE,Y${r.open ? "_GE100" : r.age},${sex},NL`,
      `${r.m}${r.age === 50 ? "\nA,DEATHRATE,TOTAL,F,NL\t:" : ""}`,
    ]),
  ),
  "deaths and population as rows of one column": csv(
    "year,sex,age,variable,value",
    ...["deaths", "people"].map((name) =>
      bySex(["m", "f"], (r, sex) => [
        2020,
        sex,
        r.label,
        name === "people" ? "Population" : "Deaths",
        r[name],
      ]),
    ),
  ),
  "counts under single letters": csv(
    "sex,x,n,D,N",
    bySex(
      ["m", "f"],
      (r, sex) => [sex, r.age, r.open ? "NA" : r.end - r.age + 1, r.deaths, r.people],
      ABRIDGED,
    ),
  ),
  "counts beside the table that was made from them": text(
    ";",
    ...[
      ["Muži", men()],
      ["Ženy", women()],
    ].flatMap(([sex, rows]) => [
      `2020;Norsko;;;;;;;${sex}`,
      "věk (x) age;Dx;Px;qx;lx;dx;Lx;Tx;ex",
      rows.map((r) => [r.age, r.deaths, r.people, comma(r.q), r.l, r.d, r.L, r.T, comma(r.e)]),
    ]),
  ),
  "ten-year groups, with totals marked in a column of notes": text(
    "\t",
    "Notes\tSex\tSex Code\tTen-Year Age Groups\tTen-Year Age Groups Code\tDeaths\tPopulation\tCrude Rate",
    bySex(
      ["Male\tM", "Female\tF"],
      (r, sex) => [
        "",
        sex,
        `${r.label} years`,
        r.label,
        r.deaths,
        r.people,
        `${r.age === 1 ? "Unreliable" : (1e5 * r.m).toFixed(1)}${r.open ? `\nTotal\t${sex}\t\t\t70000\t5000000\t1400.0` : ""}`,
      ],
      [0, 1, ...range(5, 86, 10)],
    ),
  ),
  "thousands by single age across, in a file for deaths and one for the population":
    Object.fromEntries(
      [
        ["deaths", "Deaths by single age (thousands)"],
        ["people", "Population by single age, 1 July (thousands)"],
      ].map(([name, title]) => [
        `${name[0]}.csv`,
        csv(
          ",,,,Prospects 2024",
          `,,,,"File 1: ${title}"`,
          "",
          `,,,,,,,"${title}"`,
          [
            [
              "Index",
              "Variant",
              '"Region, subregion, country or area *"',
              "Notes",
              "Location code",
              "Sex",
              "Year",
              ...men().map((r) => r.label),
            ],
            [1, "Estimates", "Regions", "", 1802, "Male", "", ...men().map(() => "...")],
          ],
          [
            ["Male", men()],
            ["Female", women()],
          ].map(([sex, rows], at) => [
            at + 2,
            "Estimates",
            "Norland",
            "",
            999,
            sex,
            2020,
            ...rows.map((r) => r[name] / 1000),
          ]),
        ),
      ]),
    ),
  "years down and ages across, under a title that names the quantity": Object.fromEntries(
    [
      ["Males", men(range(120))],
      ["Females", women(range(120))],
    ].map(([sex, rows]) => [
      `${sex[0]}.csv`,
      csv(`Probabilities of death for ${sex}: historical`, [
        ["Year", ...rows.map((r) => r.age)],
        [2020, ...rows.map((r) => r.q)],
      ]),
    ]),
  ),
  "other columns that the table does not need": csv(
    "id,country,sex,age,age_mid,mx,mx_lower,mx_upper,se,source,population density,covid deaths",
    bySex(["male", "female"], (r, sex) => [
      `r${r.age}${sex}`,
      "Norland",
      sex,
      r.label,
      r.age + 0.5,
      r.m,
      0.9 * r.m,
      1.1 * r.m,
      0.01,
      r.age < 90 ? "register" : "model",
      14.2 + r.age,
      r.age,
    ]),
  ),
  "the row names of R": text(
    " ",
    '"sex" "age" "mx"',
    bySex(["m", "f"], (r, sex) => [
      `"${r.age + (sex === "m" ? 1 : 102)}"`,
      `"${sex}"`,
      `"${r.label}"`,
      r.m,
    ]),
  ),
  "the index of pandas, and ages as decimals": csv(
    ",sex,x,nDx,nKx",
    bySex(
      ["male", "female"],
      (r, sex) => [r.age, sex, r.age.toFixed(1), r.deaths, r.people],
      TO_85,
    ),
  ),
  "columns aligned by spaces, with spaces in their labels": text(
    "    ",
    "Life table for Norland, 2020",
    "",
    "Age group    Males qx    Females qx",
    "---------    --------    ----------",
    pairs(ABRIDGED).map(([m, f]) => [
      m.open ? "100 and over" : m.label.replace("-", " to "),
      m.q,
      f.q,
    ]),
  ),
  "no header at all, in a file for each sex": {
    "qx_male.csv": csv(men().map((r) => [r.age, r.q])),
    "qx_female.csv": csv(women().map((r) => [r.age, r.q])),
  },
  "survivors alone, under the names of tables": text(
    ";",
    "age;TH00_02 hommes;TF00_02 femmes",
    pairs(range(116)).map(([m, f]) => [m.age, m.l, f.l]),
  ),
  "totals first, and a blank row after every five ages": csv(
    "Sex,Age,Deaths,Population",
    ...[
      ["Males", men()],
      ["Females", women()],
    ].flatMap(([sex, rows]) => [
      [[sex, "All ages", 70000, 5500000]],
      rows.map((r) => `,${r.label},${r.deaths},${r.people}${r.age % 5 === 4 ? "\n,,," : ""}`),
    ]),
  ),
  "five-year subtotals among single ages": csv(
    "Age,Deaths males,Deaths females,Population males,Population females",
    pairs().flatMap(([m, f]) => [
      ...(m.age % 5 || m.open
        ? []
        : [[`${m.age}-${m.age + 4}`, 5 * m.deaths, 5 * f.deaths, 5 * m.people, 5 * f.people]]),
      [m.label, m.deaths, f.deaths, m.people, f.people],
    ]),
  ),
  "deaths above the population, in one file": csv(
    "Deaths, 2020",
    "Age,Men,Women",
    pairs(TO_85).map(([m, f]) => [m.label, m.deaths, f.deaths]),
    "",
    "Average population, 2020",
    "Age,Men,Women",
    pairs(TO_85).map(([m, f]) => [m.label, m.people, f.people]),
  ),
  "titles over panels side by side": csv(
    "Males,,,,Females,,",
    "Age,qx,ex,,Age,qx,ex",
    pairs().map(([m, f]) => [m.label, m.q, m.e, "", f.label, f.q, f.e]),
  ),
  "select rates by duration, with the ultimate ones after them": csv(
    ...[
      ["Male", men()],
      ["Female", women()],
    ].flatMap(([sex, rows]) => [
      `Table Description:,Norland ${sex} Select`,
      "",
      "Row\\Column,1,2,3,4,5,6",
      rows
        .slice(0, 80)
        .map((r) => [r.age, ...range(6).map((years) => 0.7 * rows[r.age + years].q)]),
      "",
      `Table Description:,Norland ${sex} Ultimate`,
      "",
      "Row\\Column,1",
      rows.map((r) => [r.age, r.q]),
      "",
    ]),
  ),
};

/** Workbooks, as sheets by their names. */
export const workbooks = {
  "a sheet for each sex, after one of contents": {
    Contents: [["Contents"], [1, "Life table for men", 2020], [2, "Life table for women", 2020]],
    Men: [["Table 1"], [], [null, "Age", "qx", "ex"], ...men().map((r) => [null, r.age, r.q, r.e])],
    Women: [
      ["Table 2"],
      [],
      [null, "Age", "qx", "ex"],
      ...women().map((r) => [null, r.age, r.q, r.e]),
    ],
  },
  "deaths on one sheet and the population on another": {
    "Table 1": [
      ["Deaths by single year of age"],
      ["Sex", "Age", 2020],
      ...bySex(["Males", "Females"], (r, sex) => [sex, r.label, r.deaths]),
    ],
    "Table 2": [
      ["Mid-year population estimates"],
      ["Sex", "Age", 2020],
      ...bySex(["Males", "Females"], (r, sex) => [sex, r.label, r.people]),
    ],
  },
  "a sheet for each sex and function, with years across": Object.fromEntries(
    [
      ["males", men()],
      ["females", women()],
    ].flatMap(([sex, rows]) =>
      ["q", "e"].map((name) => [
        `${sex} period ${name}x`,
        [
          [name === "q" ? "Mortality rates (qx) per 100,000" : "Expectation of life (ex)"],
          ["Attained age (years)", "Year 2020"],
          ...rows.map((r) => [r.age, name === "q" ? 1e5 * r.q : r.e]),
        ],
      ]),
    ),
  ),
  "keys as lines above the table, and flags between its columns": Object.fromEntries(
    [
      ["Males", men()],
      ["Females", women()],
    ].map(([sex, rows], at) => [
      `Sheet ${at + 1}`,
      [
        ["Data extracted on 01/02/2025 10:00:00 from [ESTAT]"],
        ["Dataset: ", "Life table by age and sex [demo_mlifetable]"],
        ["Last updated: ", "01/01/2025 23:00"],
        [],
        ["Time frequency", null, "Annual"],
        ["Demographic indicator", null, "Probability of dying between exact ages (qx)"],
        ["Sex", null, sex],
        ["Geopolitical entity (reporting)", null, "Norland"],
        [],
        ["TIME", "2020", null],
        ["AGE (Labels)", null, null],
        ...rows.map((r) => [
          r.open ? "100 years or over" : r.age ? `${r.age} years` : "Less than 1 year",
          r.q,
          r.age % 3 ? null : "p",
        ]),
        [],
        ["Special value"],
        [":", "not available"],
      ],
    ]),
  ),
};
