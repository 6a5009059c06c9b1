/** Reading the cases in tests/vectors/, which Python runs too. */

import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readEntry } from "../../pwa/sync/entry.ts";

export const VECTORS = new URL("../vectors/", import.meta.url);

export function casesOf(name) {
  const file = JSON.parse(readFileSync(new URL(`${name}.json`, VECTORS), "utf8"));
  return file.cases.map((one) => ({ ...file, ...one }));
}

export function eachCase(name, check) {
  for (const [index, one] of casesOf(name).entries()) {
    test(`${name}: ${one.name ?? index}`, () => check(one));
  }
}

export function entriesOf({ defaults, entries }) {
  return entries
    .map((entry) => ({ fingerprint: "", replaces: null, ...defaults, ...entry }))
    .map((entry) => readEntry({ effective_at: entry.at, ...entry }));
}

export function inAnyOrder(entries) {
  return [entries, entries.toReversed()];
}

export function places(groups, entries) {
  return groups.map((group) => group.map((entry) => entries.indexOf(entry)));
}

/** The default need conversion, in the shape in which the server sends it. */
export function defaultRates() {
  const path = new URL("../../server/relief/need_conversion.csv", import.meta.url);
  const outsideQuotes = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;
  const lines = readFileSync(path, "utf8").trim().split(/\r?\n/);
  const [columns, ...rows] = lines.map((line) => line.split(outsideQuotes));
  const groups = columns.slice(columns.indexOf("m_old"), columns.indexOf("per_shelter"));
  return rows.map((cells) => {
    const row = Object.fromEntries(columns.map((column, index) => [column, cells[index]]));
    const rated = groups.filter((group) => row[group]);
    return {
      ...row,
      rates: Object.fromEntries(rated.map((group) => [group, asFraction(row[group])])),
      per_shelter: asFraction(row.per_shelter),
      per_person: asFraction(row.per_person_if_total_only),
      every_days: Number(row.every_days),
      from_day: Number(row.from_day),
      on_request: row.on_request === "yes",
    };
  });
}

function asFraction(cell) {
  const [whole, decimals] = (cell || "0").split(".");
  return decimals ? `${Number(whole + decimals)}/${10 ** decimals.length}` : whole;
}

export const DEFAULT_LINES = [
  { level: "beware", hours: 24, mm: 30 },
  { level: "warning", hours: 1, mm: 20 },
  { level: "warning", hours: 24, mm: 70 },
  { level: "evacuate", hours: 1, mm: 50 },
  { level: "evacuate", hours: 24, mm: 100 },
];
