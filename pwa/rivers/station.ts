/** A river or crack gauge's state, from the records that count. */

import { useMemo } from "preact/hooks";
import { useSession } from "../records/session.ts";
import type { Entry } from "../sync/entry.ts";
import type { Site } from "../sync/protocol.ts";
import type { Bounds, Table } from "./lookup.ts";
import type { StationKind } from "./series.ts";
import { type Settings, type Status, status } from "./status.ts";

export interface Procedure {
  table: Table;
  /** A categorical table's bounds, or a crest table's stages and hours to the crest. */
  figures: Bounds & Partial<Record<"flood_stage" | "record_stage" | "lag_hours", number>>;
  /** By hours of rain. */
  guidance: Record<number, number>;
  guidance_at: string | null;
}

export interface Station extends Site {
  kind: StationKind;
  settings: Settings;
  /** The places that flood, lowest first. */
  marks: { cm: number; place: string }[];
  procedure: Procedure | null;
}

export function useEntries({ code }: Station): Entry[] {
  const { counting } = useSession();
  return useMemo(() => counting.filter(({ site }) => site === code), [counting, code]);
}

export function useStatus(station: Station): Status {
  const { clock } = useSession();
  const entries = useEntries(station);
  // With no idea of the time, now or at the last reading, that reading cannot be called recent.
  const last = entries.at(-1);
  const undated = clock.lost || (last?.doubtful && !last.fingerprint);
  return status(entries, station.kind, station.settings, undated ? Infinity : clock.now);
}
