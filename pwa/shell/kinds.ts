/** Every kind of site that this app knows. It passes over any other. */

import { GAUGE } from "../rainfall/kind.tsx";
import { SHELTER } from "../relief/kind.tsx";
import { CRACK, RIVER } from "../rivers/kind.tsx";
import type { SiteKind } from "../sites/kind.ts";
import type { Identity } from "../storage/database.ts";
import type { Site } from "../sync/protocol.ts";

// The server sends each site with the settings of its own kind, which no type can vouch for.
const KINDS = { shelter: SHELTER, gauge: GAUGE, river: RIVER, crack: CRACK } as unknown as Partial<
  Record<string, SiteKind>
>;

export interface KnownSite {
  site: Site;
  kind: SiteKind;
}

export function sitesOf(me: Identity): KnownSite[] {
  return (me.setup?.sites ?? []).flatMap((site) => {
    const kind = KINDS[site.kind];
    return kind ? [{ site, kind }] : [];
  });
}
