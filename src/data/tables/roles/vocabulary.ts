// The words of mortality tables in the main European languages and Japanese, and publishers'
// codes. All are in lower case and without accents, as `plain` gives them.
import type { Sex } from "../../../demography/demography-types.js";
import { anyOf } from "../../plain-text.js";

export const quantities = ["deaths", "exposures", "m", "q", "l", "d", "a", "e"] as const;
/** These are used only where the others are lacking, and to check them. */
export const lesserQuantities = ["p", "L", "T"] as const;
export const keys = ["age", "year", "sex", "population", "quantity"] as const;

/** What a column of numbers holds. */
export type Quantity = (typeof quantities)[number] | (typeof lesserQuantities)[number];
/** What a column of labels holds. */
export type Key = (typeof keys)[number];
/** What a user can say of a column. A `key` tells tables apart. */
export type Role = Quantity | Key | "key" | "ignore";

export const roles: readonly Role[] = [
  ...keys,
  ...quantities,
  ...lesserQuantities,
  "key",
  "ignore",
];

/** Each role in words. */
export const roleWords: Readonly<Record<Role, string>> = {
  age: "age",
  year: "year or period",
  sex: "sex",
  population: "name of the population",
  quantity: "name of the quantity",
  deaths: "deaths",
  exposures: "exposures",
  m: "death rate m",
  q: "probability of dying q",
  l: "survivors l",
  d: "life-table deaths d",
  a: "years lived in the interval a",
  e: "life expectancy e",
  p: "probability of surviving p",
  L: "life-table person-years L",
  T: "person-years left T",
  key: "tells tables apart",
  ignore: "ignored",
};

export const isQuantity = (role: Role | undefined): role is Quantity =>
  [...quantities, ...lesserQuantities].some((quantity) => quantity === role);

export const AGE_WORDS = anyOf(
  "ages?|agegr~|agecat~|ageclass|ageband|alter|alters~|lebensalter|edad(es)?|eta|idades?|etari[oa]|leeftijd~",
  "alder|alders~|ika|wiek|vek|kor|eletkor|varsta|aldur|возраст~|年齢|年龄|年令|연령",
);

/** Columns of labels that the reader tells apart, beyond those that a user can name. */
export type KeyKind = Key | "cause" | "width" | "flag" | "multiplier";

export const CODE_WORDS = anyOf("ids?|codes?|cod|codigo|codice|kode?|iso|m49|fips|nuts|sort|order");

/** The first that fits a header wins. */
export const KEY_WORDS: readonly [KeyKind, RegExp][] = [
  [
    "width",
    /^(n|age ?(grp|group)? ?(int|span|width|length|interval n)|(interval )?(width|length))$/,
  ],
  ["flag", anyOf("flags?|notes?|footnotes?|status|symbol|comments?|remarks?|terminated|decimals")],
  ["multiplier", /^(unit mult(iplier)?|scalar factor)( |$)/],
  ["cause", anyOf("causes?|causas?|icd|todesursache~|doodsoorza~|dodsorsak|死因")],
  ["population", /^geo\b/],
  ["age", /^(x|y|exact x)$/],
  [
    "sex",
    anyOf(
      "sex|sexe|sexo|sesso|gender|geschlecht|geslacht|kon|kjonn|sukupuoli|plec|pohlavi|nem|kyn|пол|性別|男女",
    ),
  ],
  ["age", AGE_WORDS],
  [
    "year",
    anyOf(
      "years?|yr|periods?|time|date|cohort|jahre?|zeit~|annees?|periodes?|anos?|anno|periodo|perioden|jaar",
      "ar|aar|tid|vuosi|rok|ev|год|年次|時間軸|西暦|^年$",
    ),
  ],
  [
    "quantity",
    anyOf(
      "quantity|indicators?|indic|measures?|metric|variable|elements?|functions?|funciones|funzioni|fonctions?|gho",
      "statistics?|indicateur|indicador|indicatore|merkmal|contents?|tabellinnehall|statistikkvariabel|tiedot|units?|uom|series",
    ),
  ],
  [
    "population",
    anyOf(
      "pop ?name|pop|population|country|countries|cntry|entity|regions?|state|area|location|geography|spatial|name|nation",
      "province|provincias?|county|district|municipality|territory|territorio|land|bundesland|pays|pais|paese",
      "regione|regio|regiao|comunidad~|kommune?|alue|地域|都道府県",
    ),
  ],
];

export const SEX_WORDS: readonly [Sex, RegExp][] = [
  [
    "female",
    anyOf(
      "females?|wom[ae]ns?|girls|fmle|fem|frauen|weiblich~|femmes?|feminin[eo]?|mujer(es)?|femenino|femmin~|donne",
      "mulher(es)?|vrouw(en)?|kvinn~|kvinder|naiset|kobiety|zeny|nok|konur|женщины|женскии|(?<!男)女[性子]?",
    ),
  ],
  [
    "male",
    anyOf(
      "males?|(?<!isle of )m[ae]ns?|boys|mle|manner|maenner|ma?e?nnlich~|hommes?|masculin[eo]?|hombres?|varones|maschi~|uomini",
      "homens|homem|mannen|menn|maend|miehet|mezczyzni|muzi|ferfi~|karlar|мужчины|мужскои|男(?!女)[性子]?",
    ),
  ],
  [
    "total",
    anyOf(
      "both( sexes)?|btsx|unisex|all (sexes|persons)|beide geschlechter|deux sexes|ambos( os)?( sexos)?",
      "begge kjonn|bada konen|оба пола|男女計?",
    ),
  ],
];

/** These mean both sexes only where a label says nothing else. */
export const TOTAL_WORDS = anyOf(
  "total[te]?|totaal|persons|insgesamt|gesamt|zusammen|ensemble|i alt|yhteensa|ogolem|celkem|всего|総数",
);

/** A label with one of these holds something other than mortality. */
export const NOT_MORTALITY = anyOf(
  "prevalence|incidence|ylls?|ylds?|dalys?|births|fertility|[ei]?m?migra~|marriages?|divorces?|improvements?",
  "healthy life|disability free|annuit(y|ies)|commutation|excess|expected deaths|standardi[sz]ed|adjusted",
  "margin|errors?|variance|confidence|uncertainty|std ?err~|cumulative|log|ln|logit|survival ratio|prospettiv~",
  "percent(age)? of|unemploy~|employment",
);

/** Beside a quantity or on their own, these name a limit or an error of it. */
export const LIMIT_WORDS = anyOf("lower|upper|low|high|lo|hi|[lu]c[il]|ci|se|sd|bound|limit");

const DEATH =
  "deaths?|dying|dies?|mortality|deces|mortalite|mourir|muerte|morir|mortalidade?|morte|mortalita|zgonu|umrti|умереть|смерти";
const CHANCE =
  "prob~|risk|riesgo|risque|quotients?|quocientes?|prawdopodobienstwo|pravdepodobnost|вероятность";
const SURVIVAL = "surviv~|survie|superviv~|sopravviv~|sobreviv~|lives|przezycia|doziti|дожить";
const withBoth = (first: string, second: string): RegExp =>
  new RegExp(`^(?=.*${anyOf(first).source})(?=.*${anyOf(second).source})`, "u");

/** The first that fits a label wins. */
export const QUANTITY_WORDS: readonly [Quantity, RegExp][] = [
  [
    "e",
    anyOf(
      "life ?expectanc~|expectation of life|expectancy|lifexp|life exp|expected( number of)? years|~lebenserwartung",
      "esperance|esperanza|speranza|esperanca|expectativa|levensverwachting|~livslangd|~levetid|elinajanodote",
      "dalsze trwanie|nadeje doziti|varhato~|продолжительность|平均余命",
    ),
  ],
  ["a", anyOf("average( number of)? years lived|promedio de anos vividos|separation factor")],
  [
    "T",
    anyOf(
      "totpyliv(ed)?|person years lived above|total( number of)? person years|tiempo por vivir",
    ),
  ],
  [
    "L",
    anyOf(
      "pyliv(ed)?|person years lived|years lived|stationary|stationare|stationnaire|estacionaria|stacjonarna",
      "average number alive|~durchleb~|anni vissuti|annees vecues|anos vividos|定常人口",
    ),
  ],
  ["q", withBoth(CHANCE, DEATH)],
  ["p", withBoth(CHANCE, SURVIVAL)],
  ["p", anyOf("probsurv|uberlebenswahrsch~|overlevingskans|survival rates?|生存率")],
  [
    "q",
    anyOf(
      "probdeath|sterbewahrsch~|sterftekans~|overlijdenskans|dodsrisk~|dodssann?s~|dodshyppighed|kuolemanvaara",
      "halalozasi valoszinuseg|死亡確率|^prob(abilit(y|ies))?$",
    ),
  ],
  ["m", withBoth("rates?|taux|tasas?|tass[oi]|taxas?|коэффициент~", DEATH)],
  [
    "m",
    anyOf(
      "deathrate|asdr|asmr|^((central|crude|age specific) )*rates?$|^mortality$|force of mortality|^hazard$",
      "sterbeziffer~|sterberate~|sterftecijfer~|dodstal|死亡率",
    ),
  ],
  [
    "l",
    anyOf(
      "survivors|surviving|^(number (of )?)?lives|alive|uberlebenden?|survivants|^survie|supervivientes|sobrevivientes",
      "sopravviventi|sobreviventes|(over)?levenden?|kvarlevande|elossa olevat|dozywajac~|dozivajic~|доживающих|生存数",
    ),
  ],
  [
    "d",
    anyOf(
      "number( of people)? dying|life table deaths|numberdying|defunciones teoricas|tafelbevolking",
    ),
  ],
  [
    "deaths",
    anyOf(
      "magec|deaths?|gestorbenen?|sterbefalle|todesfalle|deces|defunciones|muertes|decessi|morti|obitos|mortes",
      "overledenen|doda|dode|dodsfall|kuolleet|zgony|zmarl~|zemreli|умерших|умершие|死亡者?数",
    ),
  ],
  [
    "exposures",
    anyOf(
      "^n$|pjan|exposures?|exposed|expos?|person ?years|pop|populations?|inhabitants|residents|bevolkerung~|einwohner~|poblacion",
      "popolazione|populacao|bevolking|~folkmangd|~folkemengde|~folketal|befolkning~|vaesto|~vakiluku|ludnosc|население|人口",
    ),
  ],
];

/** Words that a header may have without saying anything of its own. */
export const FILLER_WORDS = anyOf(
  "values?|val|obs|numeric|estimates?|number|no|n|counts?|size|of|the|in|to|at|by|and|for|risk|mid|year|years|mean|average",
  "central|crude|specific|ages?|x|all|causes|wert|anzahl|ziffer|jahre|valeur|valor|valore|nombre|waarde|antal|rates?|people|person|annual",
);

export const ALL_CAUSES = anyOf(
  "all|total[te]?|totaal|insgesamt|alle|toutes|todas|tutte|samtliga|aaa|a00 ?[yz]\\d\\d|a r v y|総数|全死因|^(294|1000|0+)$",
);
