/** The kinds of record at a rain gauge. */

import { t } from "../i18n/text.ts";
import { writeDay } from "../i18n/times.ts";
import type { Data, Form } from "./form.ts";
import { RAIN } from "./rain.ts";

const dateOf = ({ day }: Data) => writeDay(String(day), { year: "numeric" });

export const RAINFALL_FORMS: Record<string, Form> = {
  rain: RAIN,
  rain_run: {
    describe({ depths }) {
      const each = String(depths).split(" ");
      const mm = each.reduce((total, depth) => total + (Number(depth) || 0), 0);
      return t("{mm} mm in {count} readings", { mm, count: each.length });
    },
  },
  disaster: { describe: (data) => t("Disaster on {day}", { day: dateOf(data) }) },
  form5_row: {
    describe(data) {
      const mm = Number(data.day1);
      if (!data.day) return t("Paper Form 5 row: {mm} mm", { mm });
      return t("Paper Form 5 row for {day}: {mm} mm", { day: dateOf(data), mm });
    },
  },
  stand_down: { describe: () => t("Status ended by an officer") },
};
