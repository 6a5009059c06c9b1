/** A gauge's status against its standard. Mirrors server/rainfall/status.py. */

import { DAY, HOUR, type Moment } from "../i18n/times.ts";
import { isRaised, type Level, rank } from "../sites/levels.ts";
import { IMPORT } from "../sync/entry.ts";
import { lengthOf, type Rainfall, type Span, share, spansBetween, sum } from "../sync/rain.ts";
import { rounded } from "./days.ts";

const LONGEST_GRACE = 2 * HOUR;
// A reading this short may well have fallen within one hour.
const SHORT_READING = 3 * HOUR;

/** `level` is reached with `mm` of rain within `hours`. */
export interface Line {
  level: Level;
  hours: number;
  mm: number;
}

export interface Status {
  level: Level;
  asOf?: Moment;
  /** No measurement has come although one is due. */
  silent: boolean;
  /** The line that was reached, and the rain in its window. */
  reached?: { line: Line; mm: number };
  /** The last readings are too coarse to tell whether a higher line was reached. */
  readAgain: boolean;
}

export function status(
  { readings, spans }: Rainfall,
  lines: Line[],
  now: Moment,
  reportEvery = DAY,
  stoodDownAt?: Moment,
): Status {
  const latest = readings.filter(({ mm }) => mm !== null).at(-1);
  if (!latest) return { level: "unknown", silent: true, readAgain: false };
  const asOf = latest.at;

  const windows = lines.map((line) => ({ line, ...rainWithin(spans, asOf, line.hours) }));
  const [reached] = windows
    .filter(({ line, mm }) => mm >= line.mm)
    .sort((a, b) => rank(b.line.level) - rank(a.line.level) || a.line.hours - b.line.hours);
  const measured = reached?.line.level ?? "normal";
  const readAgain = windows.some(
    ({ line, atMost }) => atMost >= line.mm && rank(line.level) > rank(measured),
  );
  const level = readAgain && !isRaised(measured) ? "beware" : measured;

  const interval = isRaised(level) ? Math.min(reportEvery, HOUR) : reportEvery;
  const overdue = now > asOf + interval + Math.min(interval / 2, LONGEST_GRACE);
  const silent = overdue || readings.some(({ at }) => at > asOf);
  // Silence never lowers a raised status: the observer may have fled. An officer can end it,
  // and the last row of an old file was never a live alarm.
  const stoodDown = stoodDownAt !== undefined && stoodDownAt >= asOf;
  const fromOldFile = latest.entry.device === IMPORT && now > asOf + DAY;
  if (silent && (!isRaised(level) || stoodDown || fromOldFile)) {
    return { level: "unknown", asOf, silent, readAgain: false };
  }
  return { level, asOf, silent, reached, readAgain };
}

/** The rain in a window by even shares, and at most if short readings fell wholly inside. */
function rainWithin(spans: Span[], end: Moment, hours: number): { mm: number; atMost: number } {
  const start = end - hours * HOUR;
  const inside = spansBetween(spans, start, end);
  const even = (span: Span) => share(span, start, end);
  const most = (span: Span) => (lengthOf(span) <= SHORT_READING ? span.mm : even(span));
  return { mm: rounded(sum(inside.map(even))), atMost: rounded(sum(inside.map(most))) };
}
