/** The order in which waiting records take a narrow road. Perhaps only the first message leaves. */

import { DAY, type Moment } from "../i18n/times.ts";
import type { OwnRecord } from "../storage/database.ts";
import { grouped, nameOf } from "../sync/entry.ts";

/**
 * First the last day's readings of the wettest gauge, as only all of them give its status; then
 * each site's latest; then the rest, newest first.
 */
export function mostUrgentFirst(queue: OwnRecord[], now: Moment): OwnRecord[] {
  const timeOf = ({ at }: OwnRecord) => Date.parse(at);
  const newestFirst = withoutSlips(queue).sort((a, b) => timeOf(b) - timeOf(a) || b.seq - a.seq);

  const recent = newestFirst.filter((record) => timeOf(record) > now - DAY);
  const wetness = new Map<OwnRecord, number>();
  for (const atSite of grouped(recent, ({ site }) => site).values()) {
    const mm = atSite.reduce(
      (sum, { kind, data }) => sum + Number((kind === "rain" && data.mm) || 0),
      0,
    );
    for (const record of atSite) wetness.set(record, mm);
  }
  const alike = grouped(newestFirst, ({ kind, site }) => `${kind}/${site}`);
  const latest = new Set([...alike.values()].map(([first]) => first));

  return newestFirst.sort(
    (a, b) =>
      (wetness.get(b) ?? 0) - (wetness.get(a) ?? 0) ||
      Number(latest.has(b)) - Number(latest.has(a)),
  );
}

/**
 * A slip that arrived ahead of its correction could raise a false alarm, so it waits for data.
 * One that is itself a correction must go, or its own target would still count.
 */
function withoutSlips(queue: OwnRecord[]): OwnRecord[] {
  const struckOut = new Set(queue.map(({ replaces }) => replaces && nameOf(replaces)));
  return queue.filter((record) => record.replaces || !struckOut.has(nameOf(record)));
}
