import { isFull } from "../forms/headcount.ts";
import { language, t, writeNumber } from "../i18n/text.ts";
import { useSession } from "../records/session.ts";
import { grouped } from "../sync/entry.ts";
import { Notice } from "../ui/Notice.tsx";
import { dayOfStay, needsOn } from "./needs.ts";
import type { Rate } from "./rates.ts";
import { ratesOf } from "./rates.ts";
import { type Shelter, useHeadcounts } from "./shelter.ts";

const CATEGORIES: Partial<Record<string, () => string>> = {
  food: () => t("Food and drink"),
  clothing: () => t("Clothing and bedding"),
  medicine: () => t("Medicine"),
  utensil: () => t("Kitchen and tools"),
};
const UNITS: Partial<Record<string, () => string>> = {
  litre: () => t("litre"),
  bottle: () => t("bottle"),
  box: () => t("box"),
  can: () => t("can"),
  carton: () => t("carton"),
  pack: () => t("pack"),
  package: () => t("package"),
  pair: () => t("pair"),
  piece: () => t("piece"),
  sachet: () => t("sachet"),
  sheet: () => t("sheet"),
};

export function Needs({ site }: { site: Shelter }) {
  const { me, clock } = useSession();
  const { stay } = useHeadcounts(site);
  const [first, last] = [stay[0], stay.at(-1)];
  if (!first || !last) return null;

  const dayAt = (moment: number) => dayOfStay(first.at, moment, site.timezone);
  const day = dayAt(Math.max(clock.now, last.at));
  const counts = stay.map(({ at, entry }) => ({ day: dayAt(at), count: entry.data }));
  const byCategory = grouped(needsOn(day, counts, ratesOf(me)), ({ item }) => item.category);

  return (
    <section class="stack tight">
      <h2>{t("Needs on day {day}", { day })}</h2>
      {[...byCategory].map(([category, needs]) => (
        <div class="card list" key={category}>
          <h3>{CATEGORIES[category]?.() ?? category}</h3>
          <dl>
            {needs.map(({ item, quantity }) => (
              <div class="pair" key={item.item} data-item={item.item}>
                <dt>
                  {item.name[language()]} <small>{howOften(item)}</small>
                </dt>
                <dd>
                  {writeNumber(quantity)}{" "}
                  <span class="unit">{UNITS[item.unit]?.() ?? item.unit}</span>
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
      <small>{t("Each item follows the highest count in its period.")}</small>
      {!isFull(last.entry.data) && (
        <Notice>
          {t(
            "A total does not show the needs of babies, mothers and families. Count by group when you can.",
          )}
        </Notice>
      )}
    </section>
  );
}

function howOften({ every_days: days }: Rate): string {
  if (days === 0) return t("once only");
  return days === 1 ? t("each day") : t("each {days} days", { days });
}
