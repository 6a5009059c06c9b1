/** What an observer knows of the past: a disaster, or a row of an old Form 5. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Data } from "../forms/form.ts";
import { attempt, inField, Problem } from "../i18n/problem.ts";
import { readAmount } from "../i18n/reading.ts";
import { t, writeTyped } from "../i18n/text.ts";
import { type Day, dayOf } from "../i18n/times.ts";
import type { Report } from "../records/ledger.ts";
import { newRecord, save } from "../records/save.ts";
import { useSession } from "../records/session.ts";
import { readTiming } from "../records/time.ts";
import { useAction } from "../ui/action.ts";
import { Choice } from "../ui/Choice.tsx";
import { Confirm } from "../ui/Confirm.tsx";
import { Field } from "../ui/Field.tsx";
import { Notice } from "../ui/Notice.tsx";
import { leaveFor, routes } from "../ui/routes.ts";
import { disagreement, type Row } from "./form5.ts";
import { type Gauge, useRainDays } from "./gauge.ts";
import { INDEX_NAMES, INDICES } from "./indices.ts";

const MOST_MM = 10_000;
const WORDS = { type: "text", maxLength: 200 };

type Typed = Partial<Record<string, string>>;
type FieldFor = (name: string, label: string, input?: object) => ComponentChildren;

interface Props {
  site: Gauge;
  original?: Report;
  onDone?: () => void;
}

export function DisasterForm({ day, ...props }: Props & { day?: Day }) {
  const state = useState<Typed>({ day, ...asTyped(props.original) });
  const read = (typed: Typed) => {
    if (!typed.day) throw new Problem(t("Give the date."), "invalid", "day");
    return { data: Object.fromEntries(Object.entries(typed).filter(([, text]) => text)) };
  };
  return (
    <PastForm kind="disaster" {...{ ...props, state, read }}>
      {(field) => (
        <>
          <p>
            {t("Did this rain bring a flood or a landslide? BPBD uses it to set the thresholds.")}
          </p>
          {field("day", t("Date of the disaster"), { type: "date" })}
          {field("time", t("Time, if you know it"), { type: "time" })}
          {field("failure", t("What happened (optional)"), WORDS)}
          {field("address", t("Where (optional)"), WORDS)}
        </>
      )}
    </PastForm>
  );
}

export function PaperRowForm(props: Props) {
  const days = useRainDays(props.site);
  const state = useState<Typed>({ causing: "false", ...asTyped(props.original) });
  const read = (typed: Typed) => {
    const row = { ...readIndices(typed), ...(typed.day && { day: typed.day }) };
    const [name, mm] = disagreement(row, days) ?? [];
    const doubt =
      name &&
      t("The readings give {mm} mm for {index}. They stand until BPBD has checked.", {
        mm: mm ?? 0,
        index: INDEX_NAMES[name](),
      });
    return { data: { ...row, causing: typed.causing === "true" }, doubt };
  };
  const [typed, setTyped] = state;
  return (
    <PastForm kind="form5_row" {...{ ...props, state, read }}>
      {(field) => (
        <>
          <Choice
            name="causing"
            legend={t("Which part of the form is it in?")}
            options={[
              ["true", t("Causing")],
              ["false", t("Non-causing")],
            ]}
            value={typed.causing ?? "false"}
            onValue={(causing) => setTyped({ ...typed, causing })}
          />
          {INDICES.map((name) => field(name, INDEX_NAMES[name]()))}
          {field("day", t("Date, if the paper has one"), { type: "date" })}
        </>
      )}
    </PastForm>
  );
}

interface PastFormProps extends Props {
  kind: string;
  state: [Typed, (typed: Typed) => void];
  /** Throws a Problem that names the field at fault. */
  read: (typed: Typed) => { data: Data; doubt?: string };
  children: (field: FieldFor) => ComponentChildren;
}

function PastForm({ kind, site, original, state, read, onDone, children }: PastFormProps) {
  const { me, clock } = useSession();
  const [typed, setTyped] = state;
  const [problem, setProblem] = useState<Problem>();
  const [doubt, setDoubt] = useState<string>();
  const saving = useAction();
  const done = onDone ?? (() => leaveFor(routes.more(site.code, "form5")));

  function store() {
    setDoubt(undefined);
    saving.run(async () => {
      const timing = readTiming(null, site.timezone, clock);
      await save(me.device, newRecord(kind, site.code, timing, read(typed).data, original));
      done();
    });
  }

  function submit(event: Event) {
    event.preventDefault();
    const filled = attempt(() => {
      if (typed.day && (typed.day < "1901" || typed.day > dayOf(clock.now, site.timezone))) {
        throw new Problem(t("Give a date that has passed."), "invalid", "day");
      }
      return read(typed);
    });
    if (filled instanceof Problem) {
      setProblem(filled);
      document.getElementById(filled.field ?? "")?.focus();
    } else if (filled.doubt) setDoubt(filled.doubt);
    else store();
  }

  const field: FieldFor = (name, label, input) => (
    <Field
      {...{ name, label, input, problem }}
      key={name}
      unit={input ? undefined : "mm"}
      value={typed[name] ?? ""}
      onValue={(text) => setTyped({ ...typed, [name]: text })}
    />
  );
  return (
    <form class="stack" onSubmit={submit} onInput={() => setProblem(undefined)} noValidate>
      {children(field)}
      {saving.problem && <Notice tone="error">{saving.problem.message}</Notice>}
      <button type="submit" class="button primary" disabled={saving.busy}>
        {t("Save")}
      </button>
      <button type="button" class="button" onClick={done}>
        {t("No, go back")}
      </button>
      {doubt && (
        <Confirm yes={t("Yes, save it")} onYes={store} onNo={() => setDoubt(undefined)}>
          <p>{doubt}</p>
        </Confirm>
      )}
    </form>
  );
}

function readIndices(typed: Typed): Omit<Row, "day"> {
  const values = INDICES.map((name) => {
    const mm = inField(name, () => readAmount(typed[name] ?? ""));
    if (mm > MOST_MM) throw new Problem(t("That is more rain than can fall."), "invalid", name);
    return [name, Math.round(mm * 100) / 100];
  });
  return Object.fromEntries(values);
}

function asTyped(original?: Report): Typed {
  const fields = Object.entries(original?.data ?? {});
  return Object.fromEntries(
    fields.map(([name, value]) => [
      name,
      typeof value === "number" ? writeTyped(value) : `${value}`,
    ]),
  );
}
