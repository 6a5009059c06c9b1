import { signName } from "../forms/rivers.ts";
import { t } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { SiteKind } from "../sites/kind.ts";
import { LevelBanner, LevelShape } from "../sites/LevelBanner.tsx";
import { isRaised, LEVEL_NAMES, type Level } from "../sites/levels.ts";
import { routes } from "../ui/routes.ts";
import { OwnSteps } from "../warnings/Warnings.tsx";
import { Chart } from "./Chart.tsx";
import { ForecastScreen } from "./ForecastScreen.tsx";
import { StationForm } from "./StationForm.tsx";
import { MEASURES } from "./series.ts";
import { type Station, useStatus } from "./station.ts";
import { type Evidence, heights } from "./status.ts";
import "./rivers.css";

export const RIVER: SiteKind<Station> = {
  icon: "river",
  action: () => t("Report on the river"),
  Summary,
  Details,
  Form: StationForm,
  screens: { forecast: ForecastScreen },
};

export const CRACK: SiteKind<Station> = {
  ...RIVER,
  icon: "crack",
  action: () => t("Record the crack"),
};

function Summary({ site }: { site: Station }) {
  const { clock } = useSession();
  const { level, asOf, silent, evidence, last } = useStatus(site);
  const time = asOf && writeMoment(asOf, site.timezone, clock.now);
  const { unit } = MEASURES[site.kind];
  return (
    <>
      <LevelBanner level={level}>
        {evidence && <p>{reason(evidence)}</p>}
        {last && !evidence && (
          <p>{t("Last reading {value} {unit}.", { value: last.value, unit })}</p>
        )}
        {level === "unknown" && !silent && (
          <p>
            {last?.doubted ? t("Check this value.") : t("There is nothing to compare it with yet.")}
          </p>
        )}
        <p>
          {!time && t("No reading yet.")}
          {time &&
            (silent ? (
              <strong>{t("No data since {time}", { time })}</strong>
            ) : (
              t("As of {time}", { time })
            ))}
        </p>
      </LevelBanner>
      <OwnSteps site={site.code} level={level} />
      {isRaised(level) && (
        <p class="advice">
          <strong>{t("Report every hour, while it is safe to.")}</strong>
        </p>
      )}
    </>
  );
}

function reason({ cause, amount = 0, entry }: Evidence): string {
  const values = { cm: amount, mm: amount, sign: signName(entry.data.sign) };
  return {
    height: t("Water level {cm} cm.", values),
    rise: t("The water rose {cm} cm in an hour.", values),
    widening: t("The crack widened {mm} mm in an hour.", values),
    steady_widening: t("The crack widened {mm} mm in two hours.", values),
    read_again: t("A limit may have been passed. A new reading is needed."),
    sign: t("Reported: {sign}.", values),
  }[cause];
}

function Details({ site }: { site: Station }) {
  const limits = limitsOf(site);
  return (
    <>
      <Chart site={site} />
      {site.procedure && (
        <a class="button" href={routes.more(site.code, "forecast")}>
          {t("Flood forecast")}
        </a>
      )}
      {limits.length + site.marks.length > 0 && (
        <section class="stack tight">
          <h2>{t("Status thresholds")}</h2>
          <dl class="card list">
            {limits.map(([level, words]) => (
              <div class={`pair threshold ${level}`} key={words}>
                <dt>
                  <LevelShape level={level} /> {LEVEL_NAMES[level]()}
                </dt>
                <dd>{words}</dd>
              </div>
            ))}
            {site.marks.map(({ cm, place }) => (
              <div class="pair" key={place}>
                <dt>{t("Floods: {places}.", { places: place })}</dt>
                <dd>{t("{cm} cm", { cm })}</dd>
              </div>
            ))}
          </dl>
        </section>
      )}
    </>
  );
}

function limitsOf({ kind, settings }: Station): [Level, string][] {
  const limits = heights(settings).map(([level, cm]): [Level, string] => [
    level,
    t("{cm} cm", { cm }),
  ]);
  const rate = { value: settings.rise_per_hour ?? 0, unit: MEASURES[kind].unit };
  if (rate.value) limits.push(["warning", t("+{value} {unit} in an hour", rate)]);
  if (kind === "crack") limits.push(["evacuate", t("The same for two hours")]);
  return limits;
}
