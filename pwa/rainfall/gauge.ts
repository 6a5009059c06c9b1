/** A gauge's state, from the records that count. */

import { useMemo } from "preact/hooks";
import { HOUR } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { Site } from "../sync/protocol.ts";
import { type Rainfall, reconcileRain } from "../sync/rain.ts";
import { Calendar } from "./days.ts";
import { type Line, type Status, status } from "./status.ts";

export interface Gauge extends Site {
  settings: {
    reading_hour: number;
    report_every_hours: number;
    mouth_diameter_cm: number | null;
    extra_report_mm: number | null;
  };
  standard: { tentative: boolean; lines: Line[] };
}

export function calendarOf(gauge: Gauge): Calendar {
  return new Calendar(gauge.timezone, gauge.settings.reading_hour);
}

export function useRainfall({ code }: Gauge): Rainfall {
  const { counting } = useSession();
  return useMemo(
    () => reconcileRain(counting.filter(({ site }) => site === code)),
    [counting, code],
  );
}

export function useStatus(gauge: Gauge): Status {
  const { counting, clock } = useSession();
  const standDowns = counting.filter(
    ({ kind, site }) => kind === "stand_down" && site === gauge.code,
  );
  // With no idea of the time, no reading can be called recent.
  const now = clock.lost ? Number.POSITIVE_INFINITY : clock.now;
  const every = gauge.settings.report_every_hours * HOUR;
  return status(
    useRainfall(gauge),
    gauge.standard.lines,
    now,
    every,
    standDowns.at(-1)?.effectiveAt,
  );
}
