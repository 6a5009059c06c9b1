/**
 * Rain days: each ends at the gauge's reading hour and carries that morning's date.
 * Mirrors server/rainfall/days.py.
 */

import {
  addDays,
  DAY,
  type Day,
  dayOf,
  fromWallTime,
  HOUR,
  MINUTE,
  type Moment,
} from "../i18n/times.ts";
import {
  lengthOf,
  overlap,
  type Rainfall,
  type Reading,
  share,
  spansBetween,
  sum,
} from "../sync/rain.ts";

// Nobody reads a gauge on the dot. A reading this near the hour, and within a quarter of its own
// length, still closes its day.
const NEAR_THE_HOUR = 3 * HOUR;
const TOLERATED_GAP = 45 * MINUTE;
// A longer span was shared out over several days, so none of them is really known.
const LONGEST_DAILY_SPAN = 30 * HOUR;

export interface RainDay {
  mm: number;
  complete: boolean;
  trace: boolean;
}

/** Oldest first. A day with no measurement at all is absent: missing is never zero. */
export type RainDays = Map<Day, RainDay>;

export class Calendar {
  readonly zone: string;
  readonly readingHour: number;
  private readonly ends = new Map<Day, Moment>();

  constructor(zone: string, readingHour: number) {
    this.zone = zone;
    this.readingHour = readingHour;
  }

  endOf(day: Day): Moment {
    const hour = String(this.readingHour).padStart(2, "0");
    const end = this.ends.get(day) ?? fromWallTime(`${day}T${hour}:00`, this.zone);
    this.ends.set(day, end);
    return end;
  }

  dayOf(moment: Moment): Day {
    const today = dayOf(moment, this.zone);
    return moment <= this.endOf(today) ? today : addDays(today, 1);
  }
}

/** To 0.01 mm, a half upward. */
export function rounded(mm: number): number {
  return Math.floor(mm * 100 + 0.5 + 1e-7) / 100;
}

export function rainDays({ readings, spans }: Rainfall, calendar: Calendar): RainDays {
  const actual = actualEnds(readings, calendar);
  const endOf = (day: Day) => actual.get(day) ?? calendar.endOf(day);
  const traces = readings.filter(({ trace }) => trace).map(({ at }) => at);

  const days: RainDays = new Map();
  let day = "";
  // Only the days around each span are visited, as one wrong clock can leave a gap of decades.
  for (const span of spans) {
    if (day && endOf(addDays(day, -1)) >= span.end) continue;
    const first = addDays(calendar.dayOf(span.start), -1);
    if (first > day) day = first;
    for (; endOf(addDays(day, -1)) < span.end; day = addDays(day, 1)) {
      const [start, end] = [endOf(addDays(day, -1)), endOf(day)];
      const inside = spansBetween(spans, start, end);
      if (!inside.length) continue;
      const mm = rounded(sum(inside.map((part) => share(part, start, end))));
      const measured = inside.filter((part) => lengthOf(part) <= LONGEST_DAILY_SPAN);
      const covered = sum(measured.map((part) => overlap(part, start, end)));
      const trace = mm === 0 && traces.some((at) => start < at && at <= end);
      days.set(day, { mm, complete: end - start - covered <= TOLERATED_GAP, trace });
    }
  }
  return days;
}

/** When the gauge was really read, for the days on which that was near the reading hour. */
function actualEnds(readings: Reading[], calendar: Calendar): Map<Day, Moment> {
  // A recorder's run needs no such allowance.
  const measured = readings.filter(({ mm, entry }) => mm !== null && entry.kind === "rain");
  const nearest = (side: "since" | "at") =>
    measured
      .map((reading) => {
        const edge = reading[side];
        const day = calendar.dayOf(edge - DAY / 2);
        const reach = Math.min(NEAR_THE_HOUR, (reading.at - reading.since) / 4);
        return { day, edge, reach, off: Math.abs(edge - calendar.endOf(day)) };
      })
      .filter(({ off, reach }) => off <= reach)
      .sort((a, b) => b.off - a.off || b.edge - a.edge)
      .map(({ day, edge }) => [day, edge] as const);
  // The last for each day stays: the nearest, and a reading's own time before another's start.
  return new Map([...nearest("since"), ...nearest("at")]);
}
