import { type Language, language } from "../i18n/text.ts";
import type { Identity } from "../storage/database.ts";

/** One row of the need conversion. Rates are exact fractions in text. */
export interface Rate {
  item: string;
  name: Record<Language, string>;
  category: string;
  unit: string;
  rates: Record<string, string>;
  per_shelter: string;
  per_person: string;
  every_days: number;
  from_day: number;
  on_request: boolean;
}

interface Rates {
  items: Rate[];
  categories?: Partial<Record<string, Record<Language, string>>>;
}

export function ratesOf(me: Identity): Rate[] {
  return (me.documents.rates as Rates | undefined)?.items ?? [];
}

export function categoryName(me: Identity, key: string): string {
  return (me.documents.rates as Rates | undefined)?.categories?.[key]?.[language()] ?? key;
}
