/** What every form shares: its time and note, "are you sure", and saving exactly once. */

import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Data } from "../forms/form.ts";
import { FORMS } from "../forms/kinds.ts";
import { attempt, Problem } from "../i18n/problem.ts";
import { t } from "../i18n/text.ts";
import { DAY, type Moment, writeMoment } from "../i18n/times.ts";
import { readClock } from "../sync/clock.ts";
import type { Site } from "../sync/protocol.ts";
import type { NewRecord } from "../sync/queue.ts";
import { useAction } from "../ui/action.ts";
import { Confirm } from "../ui/Confirm.tsx";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { leaveFor, routes } from "../ui/routes.ts";
import type { Report } from "./ledger.ts";
import { ResumedDraft } from "./ResumedDraft.tsx";
import { newRecord, save } from "./save.ts";
import { useSession } from "./session.ts";
import { TimeField } from "./TimeField.tsx";
import { type CommonFields, readTiming } from "./time.ts";

const LONG_AGO = 30 * DAY;

/** What a form's own fields say, and any reason to ask before saving it. */
export interface Filled {
  data: Data;
  doubt?: string;
}

interface Props {
  kind: string;
  site: Site;
  original?: Report;
  fields: CommonFields;
  change: (some: Partial<CommonFields>) => void;
  /** Throws a Problem that names the field at fault. */
  read: (at: Moment) => Filled;
  /** The key of its draft, for a form that is not the site's main one. */
  draft?: string;
  /** Earlier times that are one tap away. */
  usualTimes?: Moment[];
  /** Stays in view beside the Save button. */
  tally?: ComponentChildren;
  children: (problem: Problem | undefined) => ComponentChildren;
}

export function draftKey(device: number, site: Site, original?: Report): string {
  return `${device}/${site.code}/${original?.id ?? "new"}`;
}

export function ReportForm(props: Props) {
  const { kind, site, original, fields, change } = props;
  const { me } = useSession();
  const draft = props.draft ?? draftKey(me.device, site, original);
  const saving = useAction();
  const [problem, setProblem] = useState<Problem>();
  const [question, setQuestion] = useState<{ record: NewRecord; doubt: string }>();

  useEffect(() => {
    if (problem?.field) document.getElementById(problem.field)?.focus();
  }, [problem]);

  function compose(): { record: NewRecord; doubt?: string } {
    const clock = readClock(Date.now(), me.lastSync);
    const timing = readTiming(fields.time, site.timezone, clock, original);
    const { data, doubt } = props.read(timing.at);
    const note = fields.note.trim();
    const old = fields.time !== null && !clock.doubtful && clock.now - timing.at > LONG_AGO;
    const time = writeMoment(timing.at, site.timezone);
    return {
      record: newRecord(kind, site.code, timing, note ? { ...data, note } : data, original),
      doubt: doubt ?? (old ? t("{time} is more than a month ago.", { time }) : undefined),
    };
  }

  function submit(event: Event) {
    event.preventDefault();
    const composed = attempt(compose);
    setProblem(composed instanceof Problem ? composed : undefined);
    if (composed instanceof Problem) return;
    if (composed.doubt) setQuestion({ record: composed.record, doubt: composed.doubt });
    else store(composed.record);
  }

  function store(record: NewRecord) {
    setQuestion(undefined);
    saving.run(async () => {
      await save(me.device, record, draft);
      leaveFor(routes.site(site.code));
    });
  }

  return (
    <form class="stack form" onSubmit={submit} onInput={() => setProblem(undefined)} noValidate>
      <ResumedDraft draft={draft} />
      {props.children(problem)}
      <TimeField
        {...props}
        time={fields.time}
        onTime={(time) => change({ time })}
        problem={problem}
      />
      <div class="field">
        <label for="note">{t("Note (optional)")}</label>
        <textarea
          id="note"
          rows={2}
          maxLength={1000}
          value={fields.note}
          onInput={(event) => change({ note: event.currentTarget.value })}
        />
      </div>
      <div class="dock stack">
        {saving.problem && <Notice tone="error">{saving.problem.message}</Notice>}
        <div class="row">
          {props.tally}
          <button type="submit" class="button primary" disabled={saving.busy}>
            <Icon name="check" />
            {t("Save")}
          </button>
        </div>
      </div>
      {question && (
        <Confirm
          yes={t("Yes, save it")}
          onYes={() => store(question.record)}
          onNo={() => setQuestion(undefined)}
        >
          <p class="figure">{FORMS[kind]?.describe(question.record.data)}</p>
          <p>{question.doubt}</p>
        </Confirm>
      )}
    </form>
  );
}
