import { useState } from "preact/hooks";
import { FORMS } from "../forms/kinds.ts";
import { t } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import type { Message } from "../packed/writing.ts";
import { PlaceName } from "../records/Place.tsx";
import { useSession, zoneOf } from "../records/session.ts";
import { markHandedToSms } from "../sync/queue.ts";
import { Icon } from "../ui/Icon.tsx";
import { composerLink } from "./composer.ts";

const LISTED = 3;

/** One SMS: what it holds, and the way to the composer. `legible` also shows its text. */
export function SmsCard(props: { message: Message; title?: string; legible?: boolean }) {
  const { text, records } = props.message;
  const { me, queue, clock } = useSession();
  const [copied, setCopied] = useState<boolean>();
  const seqs = records.map(({ seq }) => seq);
  const handed = queue.every(({ seq, place }) => place === "sms" || !seqs.includes(seq));
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );

  return (
    <section class="card stack tight sms">
      {props.title && <h2>{props.title}</h2>}
      <div>
        {records
          .slice(-LISTED)
          .reverse()
          .map(({ seq, kind, site, at, data }) => (
            <p class="report-head" key={seq}>
              <strong>{FORMS[kind]?.describe(data)}</strong>
              <small>
                {site} · {writeMoment(Date.parse(at), zoneOf(me, site), clock.now)}
              </small>
            </p>
          ))}
        {records.length > LISTED && (
          <small>{t("and {more} more", { more: records.length - LISTED })}</small>
        )}
        {handed && <PlaceName place="sms" />}
      </div>
      {(props.legible || copied === false) && <code>{text}</code>}
      <div class="row">
        <a
          class={handed ? "button grow" : "button filled grow"}
          href={composerLink(me.setup?.sms_number ?? null, text, navigator.userAgent)}
          onClick={() => markHandedToSms(me.device, seqs)}
        >
          <Icon name="sms" />
          {handed ? t("Open it again") : t("Open the SMS")}
        </a>
        <button type="button" class="button" onClick={copy}>
          <Icon name={copied ? "check" : "copy"} />
          {copied ? t("Copied") : t("Copy")}
        </button>
      </div>
    </section>
  );
}
