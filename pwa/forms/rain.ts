/** A rain gauge reading: a depth over (since, at], a trace, or missing. Mirrors forms/rain.py. */

import { t } from "../i18n/text.ts";
import { DAY, HOUR } from "../i18n/times.ts";
import type { Form } from "./form.ts";
import { typedMoment, typedPeriod } from "./typed.ts";

export const MOST_MM = 100_000;
export const LONGEST_PERIOD = 92 * DAY;

/** To 0.1 mm, a half upward, so that every road carries the same value. */
export function toTenths(mm: number): number {
  return Math.floor(mm * 10 + 0.5 + 1e-9) / 10;
}

export function depthInBottle(millilitres: number, mouthDiameterCm: number): number {
  const mouthArea = Math.PI * (mouthDiameterCm / 2) ** 2;
  return toTenths((millilitres / mouthArea) * 10);
}

export function implausible(mm: number, period: number): string | undefined {
  if (mm > 500 * Math.max(1, period / DAY)) return t("More than 500 mm in a day.");
  if (mm > 150 * Math.max(1, period / HOUR)) return t("More than 150 mm in an hour.");
  return undefined;
}

export const RAIN: Form = {
  describe({ mm, trace }) {
    if (typeof mm === "number") return t("{mm} mm", { mm });
    return trace ? t("Trace") : t("Not measured");
  },
  size: ({ mm, trace }) => Number(mm ?? (trace ? 0 : -1)),
  writeTyped({ site, at, data: { mm, trace, since } }, zone) {
    const depth = String(mm ?? (trace ? "TTU" : "X")).replace(".", ",");
    const when = since ? typedPeriod(Date.parse(String(since)), at, zone) : typedMoment(at, zone);
    return `HUJAN ${site} ${depth} ${when}`;
  },
};
