import { attempt, Problem } from "../i18n/problem.ts";
import { t } from "../i18n/text.ts";
import {
  DAY,
  HOUR,
  type Moment,
  wallTime,
  writeDuration,
  writePeriod,
  zoneName,
} from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import { LEVEL_NAMES, rank } from "../sites/levels.ts";
import { Choice } from "../ui/Choice.tsx";
import { Field } from "../ui/Field.tsx";
import { Notice } from "../ui/Notice.tsx";
import { depthSoFar, periodOf, type RainFields, readStart } from "./fields.ts";
import type { Gauge } from "./gauge.ts";
import { levelOf, type Period } from "./period.ts";

interface Props {
  site: Gauge;
  fields: RainFields;
  change: (some: Partial<RainFields>) => void;
  problem?: Problem;
  at: Moment;
  /** When the gauge was last read. */
  last: Moment | undefined;
}

/** The same depth is a drizzle over a day and a flood in an hour, so this is always in plain view. */
export function PeriodField({ site, fields, change, problem, at, last }: Props) {
  const { clock } = useSession();
  const zone = site.timezone;
  const period = periodOf(fields, site, at, last);
  const start = attempt(() => readStart(fields, site, at, last));
  const since = start instanceof Problem ? undefined : start;

  const options: [Period, string][] = [
    ["hour", t("The last hour")],
    ["day", t("The last 24 hours")],
    ["other", t("Another period")],
  ];
  if (last !== undefined) options.unshift(["last", t("Since the last reading")]);

  const levelOver = (length: number) => levelOf(depthSoFar(fields) ?? 0, length, site.standard);
  const ifInAnHour = levelOver(HOUR);
  const understated = since !== undefined && rank(ifInAnHour) > rank(levelOver(at - since));

  return (
    <div class="stack tight">
      <Choice
        name="period"
        legend={t("It fell during")}
        options={options}
        value={period}
        onValue={(chosen) => change({ period: chosen, since: wallTime(since ?? at - DAY, zone) })}
      />
      {period === "other" && (
        <Field
          name="since"
          label={t("Gauge last emptied ({zone})", { zone: zoneName(at, zone) })}
          value={fields.since}
          onValue={(typed) => change({ since: typed })}
          problem={problem}
          input={{ type: "datetime-local" }}
        />
      )}
      {since !== undefined && (
        <output class="echo" id="covers">
          <strong>{writeDuration(at - since)}:</strong> {writePeriod(since, at, zone, clock.now)}
        </output>
      )}
      {understated && (
        <Notice tone="caution">
          {t("If it all fell in the last hour, the status is {level}. Check the period.", {
            level: LEVEL_NAMES[ifInAnHour](),
          })}
        </Notice>
      )}
    </div>
  );
}
