/** Times as forms/typed.py reads them. */

import { DAY, type Moment, wallTime } from "../i18n/times.ts";

/** 21/12 14:00 */
export function typedMoment(moment: Moment, zone: string): string {
  const [, month, day, clock] = wallTime(moment, zone).split(/[-T]/);
  return `${day}/${month} ${clock}`;
}

/** 21/12 13:00-14:00. A lone date belongs to the end, so over 24 hours both are written. */
export function typedPeriod(since: Moment, at: Moment, zone: string): string {
  const [start, end] = [typedMoment(since, zone), typedMoment(at, zone)];
  if (at - since > DAY) return `${start}-${end}`;
  return `${end.slice(0, 5)} ${start.slice(6)}-${end.slice(6)}`;
}
