/** A shelter's state, from the records that count. */

import { useMemo } from "preact/hooks";
import { useSession } from "../records/session.ts";
import { type Headcounts, reconcileHeadcounts } from "../sync/headcounts.ts";
import type { Site } from "../sync/protocol.ts";

export interface Shelter extends Site {
  settings: { capacity: number | null };
}

export function useHeadcounts({ code }: Shelter): Headcounts {
  const { counting } = useSession();
  return useMemo(
    () => reconcileHeadcounts(counting.filter(({ site }) => site === code)),
    [counting, code],
  );
}
