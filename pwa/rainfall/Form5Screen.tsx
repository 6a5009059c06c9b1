/** Form 5: the rains that caused a disaster, and those that did not. */

import { useMemo, useState } from "preact/hooks";
import { t, writeNumber } from "../i18n/text.ts";
import { addDays, type Day, writeDay } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { form5, type Row } from "./form5.ts";
import { calendarOf, type Gauge, useRainDays } from "./gauge.ts";
import { INDICES } from "./indices.ts";
import { DisasterForm } from "./PastForms.tsx";

export function Form5Screen({ site }: { site: Gauge }) {
  const { counting } = useSession();
  const days = useRainDays(site);
  const [marking, setMarking] = useState<Day>();
  const rows = useMemo(() => {
    const entries = counting.filter((entry) => entry.site === site.code);
    return form5(days, entries, calendarOf(site), site.form5);
  }, [days, counting, site]);

  return (
    <Screen
      key={marking}
      title={marking ? t("Mark as causing") : t("Form 5")}
      subtitle={site.name}
      back={routes.site(site.code)}
    >
      {marking ? (
        <DisasterForm site={site} day={marking} onDone={() => setMarking(undefined)} />
      ) : (
        <>
          <Table title={t("Causing")} rows={rows.causing} />
          <Table title={t("Non-causing")} rows={rows.non_causing} onMark={setMarking} />
          <small>{t("Of the older non-causing rains, only the heaviest are shown.")}</small>
          <a class="button" href={routes.more(site.code, "paper")}>
            {t("Type a row from paper")}
          </a>
        </>
      )}
    </Screen>
  );
}

/** A mark starts from the date before the reading, on which most of a rain day falls. */
function Table({ title, rows, onMark }: { title: string; rows: Row[]; onMark?(day: Day): void }) {
  const headings = [t("1 day"), t("2 days"), t("3 days"), t("Cumul."), t("Work.")];
  const newestFirst = [...rows].sort((a, b) => (b.day ?? "").localeCompare(a.day ?? ""));
  return (
    <section class="stack tight">
      <h2>{title} (mm)</h2>
      {rows.length === 0 && <small>{t("None yet.")}</small>}
      {rows.length > 0 && (
        <div class="card list">
          <table class="form5">
            <thead>
              <tr>
                {headings.map((heading) => (
                  <th scope="col" key={heading}>
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            {newestFirst.map(({ day, ...mm }, place) => (
              <tbody key={`${day}${place}`} data-series={day}>
                <tr>
                  <th scope="rowgroup" colSpan={5}>
                    {day ? writeDay(day, { year: "numeric" }) : t("From paper")}
                    {onMark && day && (
                      <button type="button" class="link" onClick={() => onMark(addDays(day, -1))}>
                        {t("Mark as causing")}
                      </button>
                    )}
                  </th>
                </tr>
                <tr>
                  {INDICES.map((name) => (
                    <td key={name}>{writeNumber(mm[name], 1)}</td>
                  ))}
                </tr>
              </tbody>
            ))}
          </table>
        </div>
      )}
    </section>
  );
}
