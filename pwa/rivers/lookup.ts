/** Reading a forecast from a table, in its own units. Mirrors server/rivers/forecasts/lookup.py. */

/** For each row and guidance, the rain that brings the row's discharge or runoff. */
export interface Table {
  rain_unit: string;
  flow_unit: string;
  guidances: number[];
  flows: number[];
  rain: number[][];
  stage_unit: "ft" | "m" | "cm" | null;
  stages: number[];
}

export type Bounds = Record<"minor" | "moderate" | "major", number>;
export const CM_IN = { ft: 30.48, m: 100, cm: 1 };
const CATEGORIES = ["none", "minor", "moderate", "major"] as const;

/** `release` is the change in what reservoirs upstream let out. */
export function crest(table: Table, guidance: number, rain: number, stage: number, release = 0) {
  const { stages, flows } = table;
  const [fromRain, beyond] = flowFrom(table, guidance, rain);
  const discharge = Math.max(fromRain + along(stages, flows, stage) + release, 0);
  const height = along(flows, stages, discharge);
  beyond.push(...outside("stage", stages, stage), ...outside("discharge", flows, discharge));
  const step = table.stage_unit === "cm" ? 10 : 0.5;
  return { discharge, stage: height, issued: Math.ceil(exact(height / step)) * step, beyond };
}

/** Flooding is minor and moderate from their bounds on, and major above its bound. */
export function category(table: Table, bounds: Bounds, guidance: number, rain: number) {
  const [runoff, beyond] = flowFrom(table, guidance, rain);
  const reached = [runoff >= bounds.minor, runoff >= bounds.moderate, runoff > bounds.major];
  return { runoff, category: CATEGORIES[reached.filter(Boolean).length] ?? "major", beyond };
}

/** Half-way between two, the shorter: its guidance is the lower, so the forecast errs high. */
export function nearestDuration(durations: number[], hours: number): number | undefined {
  return [...durations].sort((a, b) => Math.abs(a - hours) - Math.abs(b - hours) || a - b)[0];
}

function flowFrom(table: Table, guidance: number, rain: number): [number, string[]] {
  const { guidances } = table;
  // On ground wetter than the table knows, less rain does the same, in proportion.
  const wetter = Math.min(guidance / Math.min(...guidances), 1);
  const known = Math.min(guidance, Math.max(...guidances));
  const column = [0, ...table.rain.map((row) => exact(along(guidances, row, known) * wetter))];
  const beyond = [...outside("guidance", guidances, guidance), ...outside("rain", column, rain)];
  return [along(column, [0, ...table.flows], rain), beyond];
}

/** Interpolate: level before the first x, and straight on past the last. Of equal xs, the last. */
function along(xs: number[], ys: number[], x: number): number {
  const at = (place: number) => [xs.at(place), ys.at(place)] as [number, number];
  const [[firstX, firstY], [lastX]] = [at(0), at(-1)];
  if (x < firstX || firstX === lastX) return firstY;
  const above = xs.findIndex((known) => known > x);
  const end = above < 0 ? xs.indexOf(lastX) : above;
  const [[x0, y0], [x1, y1]] = [at(end - 1), at(end)];
  const [startX, startY] = above < 0 ? at(-1) : [x0, y0];
  return exact(startY + ((x - startX) * (y1 - y0)) / (x1 - x0));
}

function outside(name: string, known: number[], value: number): string[] {
  return value < Math.min(...known) || value > Math.max(...known) ? [name] : [];
}

/** Without the dust of binary fractions, which could cross a bound. */
function exact(value: number): number {
  return Number(value.toFixed(9));
}
