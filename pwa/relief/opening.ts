/** A shelter opened on this phone is usable at once, under a code that the phone makes up. */

import type { Session } from "../records/session.ts";
import type { Shelter } from "./shelter.ts";

// None that look alike, as the code is typed in an SMS and read out over a radio.
const CHARACTERS = "23456789ACDEFGHJKMNPQRTUVWXY";

export function newCode(): string {
  const random = [...crypto.getRandomValues(new Uint32Array(5))];
  return `P${random.map((number) => CHARACTERS[number % CHARACTERS.length]).join("")}`;
}

/** The session with the shelters that the server has yet to hear of among the person's sites. */
export function withOpenedShelters(session: Session): Session {
  const { me, reports } = session;
  if (!me.setup) return session;
  const sites = new Map(me.setup.sites.map((site) => [site.code, site]));
  const beside = me.setup.sites.find(({ kind }) => kind === "shelter");
  for (const { kind, site: code, data, own, replacedBy } of reports) {
    const pending = own && (own.seq > me.have || own.rejection?.held);
    if (kind === "opening" && pending && !replacedBy && beside && !sites.has(code)) {
      const settings = { capacity: Number(data.capacity) || null };
      const name = String(data.name);
      const opened: Shelter = {
        id: 0,
        code,
        kind: "shelter",
        name,
        timezone: beside.timezone,
        settings,
      };
      sites.set(code, opened);
    }
  }
  return { ...session, me: { ...me, setup: { ...me.setup, sites: [...sites.values()] } } };
}
