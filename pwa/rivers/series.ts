/** A river's or a crack's readings over time. Mirrors server/rivers/series.py. */

import { HOUR, MINUTE, type Moment } from "../i18n/times.ts";
import { type Entry, inOrder } from "../sync/entry.ts";

const SAME_MOMENT = 10 * MINUTE;
// A digit too many or too few changes a reading at least this many times.
const SLIP = 5;
// An older reading says too little about the next.
const COMPARED_WITHIN = 50 * HOUR;

/** By kind of site. Two honest readings of one moment differ by no more than the tolerance. */
export const MEASURES = {
  river: { kind: "stage", unit: "cm", tolerance: 20 },
  crack: { kind: "crack", unit: "mm", tolerance: 2 },
};
export type StationKind = keyof typeof MEASURES;
type Measure = (typeof MEASURES)[StationKind];

export interface Point {
  at: Moment;
  value: number;
  entry: Entry;
  /** It is so far from the reading before that it may be mistyped. */
  doubted?: boolean;
}

/** A reading that contradicts a higher one of the same moment is left out: the larger stands. */
export function series(counting: Entry[], measure: Measure): Point[] {
  const measured = counting
    .filter(({ kind, data }) => kind === measure.kind && measure.unit in data)
    .map((entry) => ({ at: entry.effectiveAt, value: Number(entry.data[measure.unit]), entry }))
    .sort((a, b) => a.at - b.at || b.value - a.value || inOrder(a.entry, b.entry));
  const points: Point[] = [];
  let recent: Point[] = [];
  for (const { at, value, entry } of measured) {
    recent = recent.filter((point) => point.at >= at - SAME_MOMENT);
    const overrules = (other: Point) =>
      other.at === at ||
      (other.entry.person !== entry.person && other.value - value > measure.tolerance);
    if (recent.some(overrules)) continue;
    const before = points.at(-1);
    const slipped = before && looksMistyped(at, value, before, measure);
    const point = { at, value, entry, doubted: slipped && !entry.data.confirmed };
    points.push(point);
    recent.push(point);
  }
  return points;
}

export function looksMistyped(at: Moment, value: number, before: Point, measure: Measure): boolean {
  const [low, high] = [Math.min(value, before.value), Math.max(value, before.value)];
  const far = high >= SLIP * low && high - low > SLIP * measure.tolerance;
  return far && at - before.at <= COMPARED_WITHIN;
}

/** How far the value at `end` is above the lowest since `start`. */
export function rise(points: Point[], start: Moment, end: Moment): number {
  const inside = points.filter(({ at }) => start < at && at <= end).map(({ value }) => value);
  const last = valueAt(points, end);
  return thousandths(last - Math.min(valueAt(points, start), last, ...inside));
}

export function thousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}

/** On the straight line between two readings, and level before the first. */
function valueAt(points: Point[], moment: Moment): number {
  const place = points.findIndex(({ at }) => at > moment);
  const [before, after] = [points[place - 1], points.at(place) as Point];
  if (!before) return after.value;
  const share = (moment - before.at) / (after.at - before.at);
  return before.value + (after.value - before.value) * share;
}
