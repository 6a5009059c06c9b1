/** The period that a new reading covers. */

import { DAY, HOUR, type Moment } from "../i18n/times.ts";
import { type Level, rank } from "../sites/levels.ts";
import { LONGEST_IMPLIED_PERIOD } from "../sync/rain.ts";
import type { Line } from "./status.ts";

export type Period = "last" | "hour" | "day" | "other";

/**
 * Since the last reading, if that was within about a day. Never so long a period that `mm` reaches
 * a lower level than it would in 24 hours.
 */
export function defaultPeriod(
  at: Moment,
  last: Moment | undefined,
  mm: number,
  lines: Line[],
): Period {
  if (last === undefined || at - last > LONGEST_IMPLIED_PERIOD) return "day";
  return rank(levelOf(mm, at - last, lines)) < rank(levelOf(mm, DAY, lines)) ? "day" : "last";
}

/** The level that one reading reaches by itself, having fallen evenly over `length`. */
export function levelOf(mm: number, length: number, lines: Line[]): Level {
  return lines
    .filter((line) => mm * Math.min(1, (line.hours * HOUR) / length) >= line.mm)
    .reduce<Level>((high, { level }) => (rank(level) > rank(high) ? level : high), "normal");
}
