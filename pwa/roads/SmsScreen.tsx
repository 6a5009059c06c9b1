import { FORMS } from "../forms/kinds.ts";
import { t } from "../i18n/text.ts";
import { type Message, ONE_SMS } from "../packed/writing.ts";
import { useSession, zoneOf } from "../records/session.ts";
import type { OwnRecord } from "../storage/database.ts";
import { Notice } from "../ui/Notice.tsx";
import { leftOut, type Pack, usePacked } from "./packing.ts";
import { QueueScreen } from "./QueueScreen.tsx";
import { SmsCard } from "./SmsCard.tsx";

/** Each SMS costs money, so what was handed over before is not mixed in with what is new. */
async function intoSms(records: OwnRecord[], pack: Pack) {
  const packThose = (place: OwnRecord["place"]) =>
    pack(
      records.filter((record) => record.place === place),
      ONE_SMS,
    );
  const [fresh, handed] = [await packThose("phone"), await packThose("sms")];
  return { fresh, handed, tooLong: leftOut(records, [...fresh, ...handed]).length };
}

export function SmsScreen() {
  const packed = usePacked(intoSms);
  const number = useSession().me.setup?.sms_number;
  return (
    <QueueScreen title={t("Send by SMS")}>
      {!number && (
        <Notice tone="caution">
          {t("BPBD has set no SMS number. Send the plain text below to the duty officer.")}
        </Notice>
      )}
      {packed === "unusable" ? (
        <Typed />
      ) : (
        packed && (
          <>
            {number && (
              <p>
                {t(
                  "Open each SMS and send it to {number} as it is. Any phone number can send it.",
                  {
                    number,
                  },
                )}
              </p>
            )}
            <Numbered messages={packed.fresh} />
            {packed.tooLong > 0 && (
              <Notice tone="caution">
                {t("Too long for an SMS: {count}. Hand those to a colleague, or wait for signal.", {
                  count: packed.tooLong,
                })}
              </Notice>
            )}
            {packed.handed.map((message) => (
              <SmsCard key={message.text} message={message} />
            ))}
            <details open={!number}>
              <summary class="line link">{t("Send as plain text instead")}</summary>
              <Typed />
            </details>
          </>
        )
      )}
    </QueueScreen>
  );
}

function Numbered({ messages }: { messages: Message[] }) {
  return messages.map((message, index) => (
    <SmsCard
      key={message.text}
      message={message}
      title={t("SMS {part} of {parts}", { part: index + 1, parts: messages.length })}
    />
  ));
}

/** One SMS for each report, in the format that people type by hand. */
function Typed() {
  const { me, reports } = useSession();
  const messages = reports.flatMap((report) => {
    const { own, replacedBy } = report;
    if (!own || own.place === "received" || replacedBy) return [];
    const text = FORMS[report.kind]?.writeTyped?.(report, zoneOf(me, report.site));
    return text ? [{ text, records: [own] }] : [];
  });
  return (
    <div class="stack">
      <small>
        {t(
          "Plain text must come from the number that BPBD has for you. It cannot cancel an earlier report: that happens when there is signal.",
        )}
      </small>
      {messages.map((message) => (
        <SmsCard key={message.records[0]?.seq} message={message} legible />
      ))}
    </div>
  );
}
