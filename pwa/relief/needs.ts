/** From headcounts to relief needs. Mirrors server/relief/needs.py. */

import type { Data } from "../forms/form.ts";
import { isFull, total } from "../forms/headcount.ts";
import { dayOf, daysBetween, type Moment } from "../i18n/times.ts";
import type { Rate } from "./rates.ts";

// Everything else is counted, and rounds up.
const MEASURED_UNITS = ["kg", "litre"];

/** A headcount, and the day of the shelter's stay on which it was made. */
export interface DayCount {
  day: number;
  count: Data;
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
 * On-request items are left out: they count only once a coordinator asks.
 */
export function needsOn(day: number, counts: DayCount[], items: Rate[]): Need[] {
  return items
    .filter((item) => day >= item.from_day && !item.on_request)
    .map((item) => {
      const count = countToProvideFor(item, countsInPeriod(item, day, counts));
      return { item, quantity: count ? quantity(item, count) : 0 };
    })
    .filter((need) => need.quantity > 0);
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
  if (!MEASURED_UNITS.includes(item.unit)) return Number((top + bottom - 1n) / bottom);
  return Number((top * 2000n + bottom) / (bottom * 2n)) / 1000;
}

function fraction(text: string): [bigint, bigint] {
  const [numerator = "0", denominator = "1"] = text.split("/");
  return [BigInt(numerator), BigInt(denominator)];
}

/** The counts made in the item's current period, or else the one that still stands. */
function countsInPeriod({ from_day, every_days }: Rate, day: number, counts: DayCount[]): Data[] {
  const start = every_days ? day - ((day - from_day) % every_days) : from_day;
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
