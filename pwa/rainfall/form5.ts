/** The rows of Form 5, causing and non-causing. Mirrors server/rainfall/methods/daily_cases.py. */

import type { Data } from "../forms/form.ts";
import { addDays, type Day, daysBetween, fromWallTime } from "../i18n/times.ts";
import type { Entry } from "../sync/entry.ts";
import type { Calendar, RainDays } from "./days.ts";
import { INDICES, type Index, indicesOn } from "./indices.ts";

// Paper is rounded, and its working rain usually stops at 7 days.
const PAPER_TOLERANCE_MM = 1;

/** A row from paper may have no date. */
export type Row = Record<Index, number> & { day?: Day | null };

export interface Rows {
  causing: Row[];
  non_causing: Row[];
}

/** What the server sends for the time before the records that a phone holds. */
export interface OlderRows extends Rows {
  until: Day;
}

export function form5(
  days: RainDays,
  entries: Entry[],
  calendar: Calendar,
  older?: OlderRows,
): Rows {
  const dataOf = (kind: string) => entries.filter((e) => e.kind === kind).map(({ data }) => data);
  const paper = dataOf("form5_row");
  const isRead = ({ day }: Data) => days.has(String(day));
  const disasters = [
    ...dataOf("disaster").filter(({ excluded }) => !excluded),
    ...paper.filter((row) => row.causing && isRead(row)),
  ].sort((a, b) => `${a.day}${a.time ?? "99"}`.localeCompare(`${b.day}${b.time ?? "99"}`));

  const mm = (day: Day) => days.get(day)?.mm ?? 0;
  const wettest = (among: Day[]) => among.reduce((best, day) => (mm(day) > mm(best) ? day : best));
  const causing = new Set<Day>();
  const touched = new Set<Day>();
  for (const [place, { day, time }] of disasters.entries()) {
    const its = time
      ? [calendar.dayOf(fromWallTime(`${day}T${time}`, calendar.zone))]
      : [String(day), addDays(String(day), 1)];
    for (const each of its) touched.add(each);
    const before = disasters[place - 1];
    const measured = its.filter((each) => days.has(each));
    const follows = before && daysBetween(String(before.day), String(day)) <= 1;
    if (!follows && measured.length) causing.add(wettest(measured));
  }
  const quiet = allSeries(days).filter((series) => !series.some((day) => touched.has(day)));

  const recent = (dates: Day[]) =>
    dates
      .filter((day) => !older || day > older.until)
      .map((day) => ({ day, ...indicesOn(days, day).mm }));
  const sent = [...(older?.causing ?? []), ...(older?.non_causing ?? [])];
  const typed = (wanted: boolean) =>
    (paper.filter((row) => row.causing === wanted && !isRead(row)) as unknown as Row[]).filter(
      (row) => !sent.some((other) => INDICES.every((name) => other[name] === row[name])),
    );
  // One that was marked on this phone since the server last spoke.
  const olderOnes = (marked: boolean) =>
    (older?.non_causing ?? []).filter(({ day }) => touched.has(day ?? "") === marked);
  return {
    causing: [
      ...(older?.causing ?? []),
      ...olderOnes(true),
      ...recent([...causing]),
      ...typed(true),
    ],
    non_causing: [...olderOnes(false), ...recent(quiet.map(wettest)), ...typed(false)],
  };
}

/** The index in which a row from paper disagrees with the readings, and what they give. */
export function disagreement(row: Row, days: RainDays): [Index, number] | undefined {
  if (!row.day) return undefined;
  const { mm, incomplete } = indicesOn(days, row.day);
  const differs = (name: Index) => Math.abs(mm[name] - row[name]) > PAPER_TOLERANCE_MM;
  const name = INDICES.find((name) => !incomplete.includes(name) && differs(name));
  return name && [name, mm[name]];
}

function allSeries(days: RainDays): Day[][] {
  const found: Day[][] = [];
  for (const [day, { mm }] of days) {
    if (!mm) continue;
    const last = found.at(-1);
    if (last?.at(-1) === addDays(day, -1)) last.push(day);
    else found.push([day]);
  }
  return found;
}
