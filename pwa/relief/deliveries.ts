/** What the agencies have sent to a shelter, as of the last sync. */

import type { Language } from "../i18n/text.ts";
import { useSession } from "../records/session.ts";
import type { Identity } from "../storage/database.ts";
import { type Shelter, useShelter } from "./shelter.ts";

export interface Delivery {
  /** That of its delivery note. */
  number: string;
  site: string;
  agency: string;
  at: string;
  goods: { item: string; name: Record<Language, string>; unit: string; quantity: number }[];
}

export function deliveriesOf(me: Identity): Delivery[] {
  return (me.documents.deliveries as { deliveries: Delivery[] } | undefined)?.deliveries ?? [];
}

/** Those that nobody has confirmed, here or on another phone. */
export function useExpected(site: Shelter): Delivery[] {
  const { me, counting } = useSession();
  const { since } = useShelter(site);
  const receipts = counting.filter(({ kind }) => kind === "receipt");
  return deliveriesOf(me).filter(
    ({ number, site: code, at }) =>
      code === site.code &&
      Date.parse(at) >= since &&
      !receipts.some(({ data }) => data.delivery === number),
  );
}
