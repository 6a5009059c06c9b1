/** The period that a new reading covers. */

import { DAY, type Moment } from "../i18n/times.ts";
import { type Level, rank } from "../sites/levels.ts";
import { LONGEST_IMPLIED_PERIOD } from "../sync/rain.ts";
import { type Limits, reachedBy } from "./status.ts";

export type Period = "last" | "hour" | "day" | "other";

/**
 * Since the last reading, if that was within about a day. Never so long a period that `mm` reaches
 * a lower level than it would in 24 hours.
 */
export function defaultPeriod(
  at: Moment,
  last: Moment | undefined,
  mm: number,
  limits: Limits,
): Period {
  if (last === undefined || at - last > LONGEST_IMPLIED_PERIOD) return "day";
  return rank(levelOf(mm, at - last, limits)) < rank(levelOf(mm, DAY, limits)) ? "day" : "last";
}

/** The level that one reading reaches by itself, having fallen evenly over `length`. */
export function levelOf(mm: number, length: number, limits: Limits): Level {
  return reachedBy([{ start: -length, end: 0, mm }], 0, limits).level;
}
