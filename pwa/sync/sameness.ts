/** Telling when two records say the same thing. */

import type { Observation } from "../forms/form.ts";
import type { Envelope, PulledRecord } from "./protocol.ts";

// Not part of what was observed, so two reports of one thing may differ in them.
const INCIDENTAL = ["note", "confirmed", "since"];

export function observedValues({ kind, site, data }: Omit<Observation, "at">): string {
  const observed = Object.entries(data).filter(([field]) => !INCIDENTAL.includes(field));
  return JSON.stringify([kind, site, observed.sort()]);
}

/** A name alone does not settle it: a phone whose storage was rolled back uses a `seq` twice. */
export function isCopyOf(own: Envelope, pulled: PulledRecord): boolean {
  return content(own) === content(pulled);
}

function content(record: Envelope | PulledRecord): string {
  const { seq, at, data, replaces } = record;
  const times = [at, data.since].map((time) => Date.parse(String(time)));
  return [seq, times, replaces?.device, replaces?.seq, observedValues(record)].join();
}
