/** A gauge's point at a time. Mirrors live.py and tracks.py in server/rainfall/methods/. */

import { DAY, HOUR, type Moment } from "../i18n/times.ts";
import { lengthOf, type Span, share, spansBetween, sum } from "../sync/rain.ts";
import type { Criterion, Point } from "./criterion.ts";
import { rounded } from "./days.ts";
import { ANTECEDENT_DAYS } from "./indices.ts";

const MEMORY_DAYS = 90;
// A reading this short may well have fallen within one hour.
export const SHORT_READING = 3 * HOUR;
// The manual sums 574 hours for a half-life of 72, and 12 for one of 1.5.
const HALF_LIVES_SUMMED = 574 / 72;

/** The rain of each day or hour back from `end`. `atWorst` gives coarse readings their worst timing. */
export function stepsBack(spans: Span[], end: Moment, { method }: Criterion, atWorst = false) {
  const recent = spansBetween(spans, end - MEMORY_DAYS * DAY, end);
  const [daily, last] = [method === "daily", recent.at(-1)];
  if (!daily && atWorst && last && lengthOf(last) > HOUR) {
    recent[recent.length - 1] = { ...last, start: last.end - HOUR };
  }
  const edge = (back: number) =>
    daily && back ? dayEdge(recent, end - back * DAY, atWorst) : end - back * HOUR;
  return Array.from({ length: MEMORY_DAYS * (daily ? 1 : 24) }, (_, back) => {
    const [from, to] = [edge(back + 1), edge(back)];
    const mm = sum(spansBetween(recent, from, to).map((span) => share(span, from, to)));
    return Math.round(mm * 1e4) / 1e4;
  });
}

/** From `stepsBack`, newest first. */
export function pointOf(steps: number[], criterion: Criterion): Point {
  const [x, y] = exactPoint(steps, criterion);
  return [rounded(x), rounded(y)];
}

function exactPoint(steps: number[], { method, index, settings }: Criterion): Point {
  const latest = steps[0] ?? 0;
  const rain = (from: number, count: number) => sum(steps.slice(from, from + count));
  if (method === "committee") {
    const halving = (halfLife: number) =>
      sum(
        steps
          .slice(0, Math.round(halfLife * HALF_LIVES_SUMMED))
          .map((mm, ago) => mm * 0.5 ** (ago / halfLife)),
      );
    return [halving(settings.long_half_life_hours), halving(settings.short_half_life_hours)];
  }

  const [perDay, drySteps] = method === "daily" ? [1, 1] : [24, settings.dry_hours];
  let length = 0; // of the series, which the dry steps before it end
  for (let ago = 0; ago < length + drySteps; ago++) if (steps[ago]) length = ago + 1;
  const cumulative = rain(0, length);
  let working = cumulative;
  for (let t = 1; t <= ANTECEDENT_DAYS; t++) {
    const day = rain(Math.max(length, 1) + (t - 1) * perDay, perDay);
    working += 0.5 ** (t / settings.half_life_days) * day;
  }

  if (method === "a") return [working - latest, latest];
  if (method === "b") {
    const heavy = steps.slice(0, length).map((mm) => mm >= settings.heavy_hour_mm);
    const sincePointA = heavy.lastIndexOf(true) + 1;
    return [working, rain(0, sincePointA) / (sincePointA || 1)];
  }
  const indices = { day1: latest, day2: rain(0, 2), day3: rain(0, 3), cumulative, working };
  return [indices[index], latest];
}

/** As in Form 5, a day's reading that was taken a little early or late is still one day's. */
function dayEdge(spans: Span[], edge: Moment, atWorst: boolean): Moment {
  const [span] = spansBetween(spans, edge, edge);
  if (!span) return edge;
  const near = Math.min(SHORT_READING, lengthOf(span) / 4);
  if (edge - span.start <= near || (atWorst && lengthOf(span) <= SHORT_READING)) return span.start;
  return span.end - edge <= near ? span.end : edge;
}
