import { useState } from "preact/hooks";
import { FORMS } from "../forms/kinds.ts";
import { t } from "../i18n/text.ts";
import { markHandedToSms } from "../sync/queue.ts";
import { Icon } from "../ui/Icon.tsx";
import type { Report } from "./ledger.ts";
import { whereabouts } from "./Place.tsx";
import { useSession, zoneOf } from "./session.ts";
import { composerLink } from "./sms.ts";

/** The road for a record that data has not carried yet. `explained` also shows what will be sent. */
export function SendBySms({ report, explained }: { report: Report; explained?: boolean }) {
  const { me } = useSession();
  const [copied, setCopied] = useState<boolean>();
  const text = FORMS[report.kind]?.writeTyped?.(report, zoneOf(me, report.site));
  if (!text || report.replacedBy || !["phone", "sms"].includes(whereabouts(report))) return null;

  const number = me.setup?.sms_number ?? null;
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  return (
    <div class="stack tight">
      <div class="row">
        <a
          class="button filled grow"
          href={composerLink(number, text, navigator.userAgent)}
          onClick={() => markHandedToSms(report)}
        >
          <Icon name="sms" />
          {t("Send by SMS")}
        </a>
        <button type="button" class="button" onClick={copy}>
          <Icon name={copied ? "check" : "copy"} />
          {copied ? t("Copied") : t("Copy")}
        </button>
      </div>
      {(explained || copied !== undefined) && (
        <>
          <code>{text}</code>
          <small>
            {number
              ? t("Send it to {number}, from the number that BPBD has for you.", { number })
              : t("BPBD has set no SMS number. Send it to the duty officer.")}{" "}
            {t("It is also sent when there is signal, and counts once.")}
          </small>
        </>
      )}
      {report.replaces && (
        <small>
          {t("An SMS does not cancel the earlier report. That happens when there is signal.")}
        </small>
      )}
    </div>
  );
}
