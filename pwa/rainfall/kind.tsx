import { useMemo } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { SiteKind } from "../sites/kind.ts";
import { LevelBanner, LevelShape } from "../sites/LevelBanner.tsx";
import { isRaised, LEVEL_NAMES, type Level } from "../sites/levels.ts";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { OwnSteps } from "../warnings/Warnings.tsx";
import { type Criterion, foot } from "./criterion.ts";
import { Form5Screen } from "./Form5Screen.tsx";
import { Fortnight } from "./Fortnight.tsx";
import { type Gauge, useRainfall, useStatus } from "./gauge.ts";
import { INDEX_NAMES } from "./indices.ts";
import { DisasterForm, PaperRowForm } from "./PastForms.tsx";
import { RainForm } from "./RainForm.tsx";
import { nextLevel } from "./status.ts";
import { Track } from "./Track.tsx";

export const GAUGE: SiteKind<Gauge> = {
  icon: "gauge",
  action: () => t("Record the rain"),
  Summary,
  Details: ({ site }) => (
    <>
      <Standard site={site} />
      <Fortnight site={site} />
      <a class="button" href={routes.more(site.code, "form5")}>
        {t("Form 5: causing and non-causing rain")}
      </a>
    </>
  ),
  Form(props) {
    if (props.original?.kind === "disaster") return <DisasterForm {...props} />;
    if (props.original?.kind === "form5_row") return <PaperRowForm {...props} />;
    return <RainForm {...props} />;
  },
  screens: {
    form5: Form5Screen,
    paper: ({ site }) => (
      <Screen
        title={t("Type a row from paper")}
        subtitle={site.name}
        back={routes.more(site.code, "form5")}
      >
        <PaperRowForm site={site} />
      </Screen>
    ),
  },
};

function Summary({ site }: { site: Gauge }) {
  const { clock } = useSession();
  const now = useStatus(site);
  const { level, asOf, silent, reached, readAgain } = now;
  const { spans, conflicts } = useRainfall(site);
  const next = useMemo(() => nextLevel(spans, site.standard, now), [spans, site, level, silent]);
  const time = asOf === undefined ? undefined : writeMoment(asOf, site.timezone, clock.now);
  const disputed = conflicts.flat().some(({ effectiveAt }) => effectiveAt === asOf);
  const extra = site.settings.extra_report_mm;
  return (
    <>
      <LevelBanner level={level}>
        {reached?.mm !== undefined && <p>{rainOf(site, reached.mm, reached.hours)}</p>}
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
      <OwnSteps site={site.code} level={level} />
      {(isRaised(level) || disputed || extra || next) && (
        <p class="advice">
          {next && (
            <span class="next-level">
              {t("{mm} mm more within an hour would make it {level}.", {
                mm: next.mm,
                level: LEVEL_NAMES[next.level](),
              })}
            </span>
          )}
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
  const { criterion, tentative } = site.standard;
  const { spans } = useRainfall(site);
  const asOf = spans.at(-1)?.end;
  const levels = (["beware", "warning", "evacuate"] as const)
    .map((level) => ({ level, ways: waysTo(level, site) }))
    .filter(({ ways }) => ways.length);
  return (
    <section class="stack tight">
      <h2>{t("This gauge's thresholds")}</h2>
      <dl class="card list">
        {levels.map(({ level, ways }) => (
          <div class={`pair threshold ${level}`} key={level}>
            <dt>
              <LevelShape level={level} /> {LEVEL_NAMES[level]()}
            </dt>
            <dd>
              {ways.map((way) => (
                <p key={way}>{way}</p>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      {criterion && asOf !== undefined && <Track {...{ criterion, spans, asOf }} />}
      <small>
        {t("Reaching any one of them is enough.")}{" "}
        {tentative && t("They are tentative: BPBD has not yet confirmed them for this gauge.")}
      </small>
    </section>
  );
}

function waysTo(level: Level, site: Gauge): string[] {
  const { lines, criterion } = site.standard;
  const its = lines.filter((line) => line.level === level).sort((a, b) => a.hours - b.hours);
  const ways = its.map(({ mm, hours }) => rainOf(site, mm, hours));
  return criterion && level !== "beware" ? [fittedWay(level, criterion, site), ...ways] : ways;
}

function fittedWay(level: Level, criterion: Criterion, site: Gauge): string {
  const { method, h1, h2 } = criterion;
  const mm = foot(criterion, level === "warning" ? h2 : h1);
  const limit = rainOf(site, mm);
  return method === "daily" || method === "a"
    ? limit
    : t("{limit}, or less in heavy rain", { limit });
}

function rainOf({ standard: { criterion } }: Gauge, mm: number, hours?: number): string {
  if (hours) return t("{mm} mm within {hours} h", { mm, hours });
  const index = INDEX_NAMES[criterion?.method === "daily" ? criterion.index : "working"]();
  return t("{index} of {mm} mm", { index, mm });
}
