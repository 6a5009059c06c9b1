/** A fitted standard's lines. Mirrors server/rainfall/methods/criterion.py. */

import type { Level } from "../sites/levels.ts";
import type { Index } from "./indices.ts";

// So that a point on a line has reached it, in either language's arithmetic.
const SLACK = 1e-6;

export type Point = [x: number, y: number];

/** The critical line is y = ax + b. For the daily method it is x = b, with x an `index`. */
export interface Criterion {
  method: "daily" | "a" | "b" | "committee";
  a: number;
  b: number;
  /** The rain to expect within one hour and within two. */
  h1: number;
  h2: number;
  index: Index;
  settings: {
    half_life_days: number;
    dry_hours: number;
    heavy_hour_mm: number;
    least_working_mm: number;
    long_half_life_hours: number;
    short_half_life_hours: number;
  };
}

/** The x at which the line that lies `mm` before the critical one meets the x axis. */
export function foot({ method, a, b }: Criterion, mm = 0): number {
  if (method === "daily") return b - mm;
  return method === "b" ? -b / a - mm : (mm - b) / a;
}

export function levelAt(criterion: Criterion, [x, y]: Point): Level {
  const { method, a, b, h1, h2, settings } = criterion;
  const critical = (x: number, y: number) => (method === "daily" ? x : y - a * x) >= b - SLACK;
  const reaches = (hours: number, mm: number) => {
    if (method === "committee") return critical(x, y + mm);
    if (method !== "b") return x + (method === "a" ? y : 0) >= foot(criterion, mm) - SLACK;
    const intensity = (y * (x + mm)) / Math.max(x + hours * y, SLACK);
    return x >= settings.least_working_mm && critical(x + mm, intensity);
  };
  if (reaches(1, h1) || critical(x, y)) return "evacuate";
  return reaches(2, h2) ? "warning" : "normal";
}
