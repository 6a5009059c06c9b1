import { t } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { SiteKind } from "../sites/kind.ts";
import { LevelBanner, LevelShape } from "../sites/LevelBanner.tsx";
import { isRaised, LEVEL_NAMES, rank } from "../sites/levels.ts";
import { grouped } from "../sync/entry.ts";
import { Fortnight } from "./Fortnight.tsx";
import { type Gauge, useRainfall, useStatus } from "./gauge.ts";
import { RainForm } from "./RainForm.tsx";

export const GAUGE: SiteKind<Gauge> = {
  icon: "gauge",
  action: () => t("Record the rain"),
  Summary,
  Details: ({ site }) => (
    <>
      <Fortnight site={site} />
      <Standard site={site} />
    </>
  ),
  Form: RainForm,
};

function Summary({ site }: { site: Gauge }) {
  const { clock } = useSession();
  const { level, asOf, silent, reached, readAgain } = useStatus(site);
  const time = asOf === undefined ? undefined : writeMoment(asOf, site.timezone, clock.now);
  const disputed = useRainfall(site)
    .conflicts.flat()
    .some(({ effectiveAt }) => effectiveAt === asOf);
  const extra = site.settings.extra_report_mm;
  return (
    <>
      <LevelBanner level={level}>
        {reached && <p>{rainWithin(reached.mm, reached.line.hours)}</p>}
        {!time && <p>{t("No rain has been recorded here yet.")}</p>}
        {time && (
          <p>
            {silent ? (
              <strong>{t("No data since {time}", { time })}</strong>
            ) : (
              t("As of {time}", { time })
            )}
          </p>
        )}
        {site.standard.tentative && level !== "unknown" && (
          <span class="tag">{t("Tentative thresholds")}</span>
        )}
      </LevelBanner>
      {(isRaised(level) || disputed || extra) && (
        <p class="advice">
          {disputed && `${t("The last reading disagrees with another. The larger stands.")} `}
          {readAgain &&
            `${t("The rain may have been heavier than this shows. Read the gauge again now.")} `}
          {isRaised(level) && (
            <strong>{t("Read the gauge every hour, while it is safe to.")} </strong>
          )}
          {extra && t("Report at {mm} mm, and at each further {mm} mm.", { mm: extra })}
        </p>
      )}
    </>
  );
}

function Standard({ site }: { site: Gauge }) {
  const { lines, tentative } = site.standard;
  const rising = [...lines].sort((a, b) => rank(a.level) - rank(b.level) || a.hours - b.hours);
  return (
    <section class="stack tight">
      <h2>{t("This gauge's thresholds")}</h2>
      <dl class="card list">
        {[...grouped(rising, ({ level }) => level)].map(([level, its]) => (
          <div class={`pair threshold ${level}`} key={level}>
            <dt>
              <LevelShape level={level} /> {LEVEL_NAMES[level]()}
            </dt>
            <dd>
              {its.map(({ mm, hours }) => (
                <p key={hours}>{rainWithin(mm, hours)}</p>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <small>
        {t("Reaching any one of them is enough.")}{" "}
        {tentative && t("They are tentative: BPBD has not yet confirmed them for this gauge.")}
      </small>
    </section>
  );
}

function rainWithin(mm: number, hours: number): string {
  return t("{mm} mm within {hours} h", { mm, hours });
}
