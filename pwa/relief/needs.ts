/** From headcounts to relief needs. Mirrors server/relief/needs.py. */

import type { Data } from "../forms/form.ts";
import { isFull, total } from "../forms/headcount.ts";
import { dayOf, daysBetween, type Moment } from "../i18n/times.ts";
import type { Rate } from "./rates.ts";

/** A headcount, and the day of the shelter's stay on which it was made. */
export interface DayCount {
  day: number;
  count: Data;
}

export interface DayRequest {
  day: number;
  item: string;
  quantity: number;
}

export interface Need {
  item: Rate;
  quantity: number;
}

/** Day 1 is the calendar day on which the shelter opened. */
export function dayOfStay(openedAt: Moment, moment: Moment, zone: string): number {
  return daysBetween(dayOf(openedAt, zone), dayOf(moment, zone)) + 1;
}

/**
 * What is needed in the period of each item that `day` falls in. `counts` run oldest first.
 * It is what the rates give plus what was asked for, unless BPBD has set a quantity.
 */
export function needsOn(
  day: number,
  counts: DayCount[],
  items: Rate[],
  requests: DayRequest[] = [],
  overrides: Partial<Record<string, number>> = {},
): Need[] {
  return items
    .map((item) => {
      const start = periodStart(item, day);
      const asked = requests
        .filter((made) => made.item === item.item && start <= made.day && made.day <= day)
        .reduce((sum, made) => sum + made.quantity, 0);
      const due = day >= item.from_day && !item.on_request;
      const byRates = due ? suggestion(item, countsBetween(start, day, counts)) : 0;
      return { item, quantity: overrides[item.item] ?? hundredths(byRates + asked) };
    })
    .filter((need) => need.quantity > 0);
}

/** What the rates give for the highest of these counts. */
export function suggestion(item: Rate, counts: Data[]): number {
  const count = countToProvideFor(item, counts);
  return count ? quantity(item, count) : 0;
}

/** Everything else is counted, and rounds up to a whole. */
export function isMeasured(unit: string): boolean {
  return unit === "kg" || unit === "litre";
}

export function hundredths(quantity: number): number {
  return Math.round(quantity * 100) / 100;
}

/** In exact fractions: in floating point, 1/15 of 45 people can round up to 4. */
export function quantity(item: Rate, count: Data): number {
  const people = total(count);
  if (people === 0) return 0;
  const terms: [string, number][] = isFull(count)
    ? Object.entries(item.rates).map(([group, rate]) => [rate, Number(count[group] ?? 0)])
    : [[item.per_person, people]];
  let [top, bottom] = fraction(item.per_shelter);
  for (const [rate, times] of terms) {
    const [numerator, denominator] = fraction(rate);
    top = top * denominator + numerator * BigInt(times) * bottom;
    bottom *= denominator;
  }
  const parts = isMeasured(item.unit) ? 100n : 1n;
  return Number((top * parts + bottom - 1n) / bottom) / Number(parts);
}

function fraction(text: string): [bigint, bigint] {
  const [numerator = "0", denominator = "1"] = text.split("/");
  return [BigInt(numerator), BigInt(denominator)];
}

/** A request stands for the whole stay. */
function periodStart({ from_day, every_days, on_request }: Rate, day: number): number {
  if (on_request || day < from_day) return 1;
  return every_days ? day - ((day - from_day) % every_days) : from_day;
}

/** The counts made on those days, or else the one that still stands. */
function countsBetween(start: number, day: number, counts: DayCount[]): Data[] {
  const soFar = counts.filter((made) => made.day <= day);
  const inPeriod = soFar.filter((made) => made.day >= start);
  return (inPeriod.length ? inPeriod : soFar.slice(-1)).map(({ count }) => count);
}

/**
 * The highest count, and the latest of equals. A bare total says nothing of babies or mothers,
 * so their items follow the highest full count.
 */
function countToProvideFor(item: Rate, counts: Data[]): Data | undefined {
  const needsGroups = Object.keys(item.rates).length > 0 && item.per_person === "0";
  const usable = needsGroups && counts.some(isFull) ? counts.filter(isFull) : [...counts];
  return usable.sort((a, b) => total(a) - total(b)).at(-1);
}
