/** When a gauge of any kind has been quiet for too long. Mirrors server/sites/silence.py. */

import { HOUR, type Moment } from "../i18n/times.ts";
import { isRaised, type Level } from "./levels.ts";

const LONGEST_GRACE = 2 * HOUR;

export function isOverdue(last: Moment, now: Moment, reportEvery: number, level: Level): boolean {
  const interval = isRaised(level) ? Math.min(reportEvery, HOUR) : reportEvery;
  return now > last + interval + Math.min(interval / 2, LONGEST_GRACE);
}
