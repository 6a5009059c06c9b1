import { useState } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { wallTime } from "../i18n/times.ts";
import { LONGEST_MESSAGE } from "../packed/text.ts";
import { QrCode } from "../qr/QrCode.tsx";
import { useSession, zoneOf } from "../records/session.ts";
import type { OwnRecord } from "../storage/database.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { leftOut, type Pack, usePacked } from "./packing.ts";
import { writeParcel } from "./parcel.ts";
import { QueueScreen } from "./QueueScreen.tsx";

// With its caption, a code of at most 57 squares a side. Denser ones fail when slightly blurred.
const EASY_TO_SCAN = 160;

async function intoCodes(records: OwnRecord[], pack: Pack) {
  const easy = await pack(records, EASY_TO_SCAN);
  const all = [...easy, ...(await pack(leftOut(records, easy), LONGEST_MESSAGE))];
  return { messages: all.map(({ text }) => text), tooLong: leftOut(records, all).length };
}

export function HandOverScreen() {
  const packed = usePacked(intoCodes);
  return (
    <QueueScreen title={t("Hand to a colleague")}>
      {packed === "unusable" ? (
        <Notice tone="error">{t("Join again first, or send by SMS.")}</Notice>
      ) : (
        packed && (
          <>
            {packed.messages.length > 0 && <Codes key={packed.messages} {...packed} />}
            {packed.tooLong > 0 && (
              <Notice tone="caution">
                {t("Too long to hand over: {count}. Those wait for signal.", {
                  count: packed.tooLong,
                })}
              </Notice>
            )}
          </>
        )
      )}
    </QueueScreen>
  );
}

function Codes({ messages }: { messages: string[] }) {
  const { me } = useSession();
  const [part, setPart] = useState(1);
  const [author, parts] = [me.person.name, messages.length];
  const name = t("Code {part} of {parts}", { part, parts });
  return (
    <>
      <p>
        {t("Your colleague opens Kentongan, taps “Carry a colleague's reports” and scans this.")}
      </p>
      <QrCode
        name={name}
        text={writeParcel({ author, part, parts }, messages.slice(part - 1, part))}
      />
      {parts > 1 && (
        <div class="row">
          <strong class="grow">{name}</strong>
          <button type="button" class="button filled" onClick={() => setPart((part % parts) + 1)}>
            {t("Next code")}
            <Icon name="next" />
          </button>
        </div>
      )}
      <AsFile text={writeParcel({ author, part: 1, parts: 1 }, messages)} />
    </>
  );
}

function AsFile({ text }: { text: string }) {
  const { me, clock } = useSession();
  const stamp = wallTime(clock.now, zoneOf(me, "")).replace(/[T:]/g, "-");
  const file = new File([text], `kentongan-${me.device}-${stamp}.txt`, { type: "text/plain" });
  // It rejects when the person closes the list of apps.
  const share = () => navigator.share({ files: [file] }).catch(() => {});
  return (
    <div class="row">
      {navigator.canShare?.({ files: [file] }) && (
        <button type="button" class="button grow" onClick={share}>
          {t("Share as a file")}
        </button>
      )}
      <a
        class="button grow"
        href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`}
        download={file.name}
      >
        <Icon name="file" />
        {t("Save as a file")}
      </a>
    </div>
  );
}
