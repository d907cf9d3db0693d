import type { Protocol, Sex } from "../demography-types.js";

/** The name of each protocol's rule for a(0). */
export const infantRuleNames: Record<Protocol, string> = {
  v5: "Coale-Demeny",
  v6: "Andreev-Kingkade",
};

type Rule = Record<"female" | "male", (m0: number) => number>;

const infantRules: Record<Protocol, Rule> = {
  v5: {
    female: (m0) => (m0 < 0.107 ? 0.053 + 2.8 * m0 : 0.35),
    male: (m0) => (m0 < 0.107 ? 0.045 + 2.684 * m0 : 0.33),
  },
  v6: {
    female(m0) {
      if (m0 < 0.01724) return 0.14903 - 2.05527 * m0;
      if (m0 < 0.06891) return 0.04667 + 3.88089 * m0;
      return 0.31411;
    },
    male(m0) {
      if (m0 < 0.023) return 0.14929 - 1.99545 * m0;
      if (m0 < 0.08307) return 0.02832 + 3.26021 * m0;
      return 0.29915;
    },
  },
};

const childRule: Rule = {
  female: (m0) => (m0 < 0.107 ? 1.522 - 1.518 * m0 : 1.361),
  male: (m0) => (m0 < 0.107 ? 1.651 - 2.816 * m0 : 1.352),
};

const bySex = (rule: Rule, m0: number, sex: Sex) =>
  sex === "total" ? (rule.female(m0) + rule.male(m0)) / 2 : rule[sex](m0);

/** a(0): infants who die do so early in the year, by an amount that goes with their death rate. */
export function infantYearsLived(m0: number, sex: Sex, protocol: Protocol): number {
  return bySex(infantRules[protocol], m0, sex);
}

/** a(x) for the group 1-4, by Coale and Demeny's rule. */
export function childYearsLived(m0: number, sex: Sex): number {
  return bySex(childRule, m0, sex);
}
