/** Which entries count, once twins, corrections and withdrawals are applied. Mirrors sync/standing.py. */

import { FORMS } from "../forms/kinds.ts";
import { MINUTE } from "../i18n/times.ts";
import {
  type Conflict,
  DESK,
  type Entry,
  grouped,
  IMPORT,
  inOrder,
  nameOf,
  TYPED_SMS,
} from "./entry.ts";
import { observedValues } from "./sameness.ts";

const TWIN_WINDOW = 30 * MINUTE;

type Links = Map<Entry, Entry>;

export interface Standing {
  /** Oldest first. */
  counting: Entry[];
  /** A typed SMS, and the app's record of the same thing. */
  twins: Links;
  /** An entry, and what struck it out. */
  replaced: Links;
  /** Several corrections of one record. */
  conflicts: Conflict[];
}

export function standing(entries: Entry[]): Standing {
  const ordered = [...entries].sort(inOrder);
  const twins = pairTwins(ordered);
  const { targets, forbidden } = findTargets(ordered);

  const replaced: Links = new Map([...targets].map(([by, target]) => [target, by]));
  for (const pair of twins) {
    const by = replaced.get(pair[0]) ?? replaced.get(pair[1]);
    for (const twin of pair) if (by && !replaced.has(twin)) replaced.set(twin, by);
  }

  const gone = (entry: Entry) => replaced.has(entry) || twins.has(entry) || forbidden.has(entry);
  const left = ordered.filter((entry) => isObservation(entry) && !gone(entry));
  const versions = grouped(left, (entry) => firstVersion(entry, targets, twins));
  const ranked = [...versions.values()].map((rivals) => rivals.sort(largestFirst));
  return {
    counting: ranked.flatMap((rivals) => rivals.slice(0, 1)).sort(inOrder),
    twins,
    replaced,
    conflicts: ranked.filter((all) => all.length > 1 && new Set(all.map(observedValues)).size > 1),
  };
}

export function isObservation({ kind }: Entry): boolean {
  const form = FORMS[kind];
  return form !== undefined && !form.removes;
}

/** Pair each typed SMS with at most one app record, nearest first. */
function pairTwins(ordered: Entry[]): Links {
  const typedReports = ordered.filter(
    (entry) => entry.device === TYPED_SMS && isObservation(entry),
  );
  const twins: Links = new Map();
  if (!typedReports.length) return twins;

  const saying = (entry: Entry) => `${entry.person}${observedValues(entry)}`;
  const fromApps = ordered.filter(({ device }) => ![DESK, TYPED_SMS, IMPORT].includes(device));
  const alike = grouped(fromApps, saying);
  const pairs = typedReports.flatMap((typed) =>
    (alike.get(saying(typed)) ?? [])
      .map((original) => ({ typed, original, apart: Math.abs(typed.at - original.at) }))
      // An SMS that the app filled in carries the phone's time, right or wrong.
      .filter(
        ({ original, apart }) =>
          Math.min(apart, Math.abs(typed.effectiveAt - original.effectiveAt)) <= TWIN_WINDOW,
      ),
  );
  const taken = new Set<Entry>();
  for (const { typed, original } of pairs.sort((a, b) => a.apart - b.apart)) {
    if (twins.has(typed) || taken.has(original)) continue;
    twins.set(typed, original);
    taken.add(original);
  }
  return twins;
}

/** What each correction replaces, and the corrections of other people's records. */
function findTargets(ordered: Entry[]): { targets: Links; forbidden: Set<Entry> } {
  const named = grouped(ordered, nameOf);
  const targets: Links = new Map();
  const forbidden = new Set<Entry>();
  for (const entry of ordered) {
    const namesakes = (entry.replaces && named.get(nameOf(entry.replaces))) ?? [];
    // A phone that was rolled back gives two records one name. Only the likelier is meant.
    const [target] = [...namesakes].sort(
      (a, b) =>
        Number(a.site !== entry.site) - Number(b.site !== entry.site) ||
        Math.abs(a.at - entry.at) - Math.abs(b.at - entry.at),
    );
    if (!target) continue;
    if (entry.device === DESK || entry.person === target.person) targets.set(entry, target);
    else forbidden.add(entry);
  }
  return { targets, forbidden };
}

/** Where a chain of corrections starts: an entry, or the name of one that has not arrived. */
function firstVersion(latest: Entry, targets: Links, twins: Links): Entry | string {
  const seen = new Set([latest]);
  for (let entry = latest; ; ) {
    const earlier = targets.get(entry) ?? twins.get(entry);
    if (!earlier || seen.has(earlier)) return entry.replaces ? nameOf(entry.replaces) : entry;
    seen.add(earlier);
    entry = earlier;
  }
}

function largestFirst(a: Entry, b: Entry): number {
  const size = (entry: Entry) => FORMS[entry.kind]?.size?.(entry.data) ?? 0;
  return size(b) - size(a) || inOrder(b, a);
}
