/** Telling when two records say the same thing. */

import type { Observation } from "../forms/form.ts";
import type { Envelope, PulledRecord } from "./protocol.ts";

// Not part of what was observed, so two reports of one thing may differ in them.
const INCIDENTAL = ["note", "confirmed", "since"];

export function observedValues({ kind, site, data }: Omit<Observation, "at">): string {
  const observed = Object.entries(data).filter(([field]) => !INCIDENTAL.includes(field));
  return JSON.stringify([kind, site, Object.fromEntries(observed)], inKeyOrder);
}

/** The server gives an object's fields back in an order of its own. */
function inKeyOrder(_key: string, value: unknown): unknown {
  if (!value || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A name alone does not settle it: a phone whose storage was rolled back uses a `seq` twice. */
export function isCopyOf(own: Envelope, pulled: PulledRecord): boolean {
  return own.seq === pulled.seq && content(own) === content(pulled);
}

export function content(record: Omit<Envelope, "seq"> | PulledRecord): string {
  const { at, data, replaces } = record;
  const times = [at, data.since].map((time) => Date.parse(String(time)));
  return [times, replaces?.device, replaces?.seq, observedValues(record)].join();
}
