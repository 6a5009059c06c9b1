/** The five rainfall indices of Form 5. Mirrors server/rainfall/indices.py. */

import { t } from "../i18n/text.ts";
import { addDays, type Day, daysBetween } from "../i18n/times.ts";
import { sum } from "../sync/rain.ts";
import { type RainDays, rounded } from "./days.ts";

export const INDEX_NAMES = {
  day1: () => t("1-day rain"),
  day2: () => t("2-day rain"),
  day3: () => t("3-day rain"),
  cumulative: () => t("Cumulative rain"),
  working: () => t("Working rain"),
};
export type Index = keyof typeof INDEX_NAMES;
export const INDICES = Object.keys(INDEX_NAMES) as Index[];

export const ANTECEDENT_DAYS = 14;

export interface Indices {
  mm: Record<Index, number>;
  /** The indices that touch a day which is missing, or measured only in part. */
  incomplete: Index[];
}

export function indicesOn(days: RainDays, day: Day, halfLifeDays = 1): Indices {
  const rain = (dates: Day[]) => sum(dates.map((date) => days.get(date)?.mm ?? 0));

  let start = day;
  while (rain([start]) > 0 && rain([addDays(start, -1)]) > 0) start = addDays(start, -1);
  const series = daysBack(day, daysBetween(start, day) + 1);
  const before = daysBack(addDays(start, -1), ANTECEDENT_DAYS);
  const antecedent = sum(before.map((date, i) => 0.5 ** ((i + 1) / halfLifeDays) * rain([date])));

  const touched: Record<Index, Day[]> = {
    day1: daysBack(day, 1),
    day2: daysBack(day, 2),
    day3: daysBack(day, 3),
    // If the day before a series is missing, the series may have begun earlier.
    cumulative: [...series, ...before.slice(0, rain(series) > 0 ? 1 : 0)],
    working: [...series, ...before],
  };
  return {
    mm: {
      day1: rounded(rain(touched.day1)),
      day2: rounded(rain(touched.day2)),
      day3: rounded(rain(touched.day3)),
      cumulative: rounded(rain(series)),
      working: rounded(rain(series) + antecedent),
    },
    incomplete: INDICES.filter((name) => !touched[name].every((date) => days.get(date)?.complete)),
  };
}

/** `count` dates, from `last` backward. */
export function daysBack(last: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, back) => addDays(last, -back));
}
