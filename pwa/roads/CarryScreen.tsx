import { useState } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { Scanner } from "../qr/Scanner.tsx";
import { useSession } from "../records/session.ts";
import { carry } from "../sync/carried.ts";
import { syncAfterSave } from "../sync/schedule.ts";
import { asProblem } from "../ui/action.ts";
import { FileButton } from "../ui/FileButton.tsx";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { CarriedList } from "./CarriedList.tsx";
import { type Parcel, readParcel, textOfFile } from "./parcel.ts";

export function CarryScreen() {
  const { me, carried } = useSession();
  const [scanning, setScanning] = useState(!carried.length);
  const [taken, setTaken] = useState<Parcel[]>([]);
  const [problem, setProblem] = useState<string>();
  const last = taken.at(-1);
  const missing = last && missingPart(taken, last);

  async function take(text: string | Promise<string>) {
    try {
      const parcel = readParcel(await text);
      await carry(me.device, parcel.author, parcel.messages);
      syncAfterSave();
      navigator.vibrate?.(80);
      setProblem(undefined);
      setTaken((before) => [...before, parcel]);
    } catch (error) {
      setProblem(asProblem(error).message);
    }
  }
  function scanAnew() {
    setTaken([]);
    setProblem(undefined);
    setScanning(true);
  }

  return (
    <Screen title={t("Carry a colleague's reports")} back={routes.home}>
      <div class="stack" aria-live="polite">
        {problem && <Notice tone="error">{problem}</Notice>}
        {!last && !problem && (
          <p>{t("Your colleague taps “Hand to a colleague”. Neither phone needs signal.")}</p>
        )}
        {missing && (
          <Notice tone="caution">
            {t("Not all yet. Now scan code {part} of {parts}.", {
              part: missing,
              parts: last.parts,
            })}
          </Notice>
        )}
        {last && !missing && !problem && !last.damaged && (
          <Notice>{t("All taken. This phone delivers them when there is signal.")}</Notice>
        )}
        {last && last.damaged > 0 && (
          <Notice tone="error">
            {t("Part of that file is damaged, and was not taken. Ask your colleague for it again.")}
          </Notice>
        )}
      </div>
      <CarriedList />
      {scanning && (!last || missing) ? (
        <Scanner onRead={take} />
      ) : (
        <button type="button" class="button primary" onClick={scanAnew}>
          <Icon name="scan" />
          {t("Scan the QR code")}
        </button>
      )}
      <FileButton icon="file" accept=".txt,text/plain" onFile={(file) => take(textOfFile(file))}>
        {t("Open a file")}
      </FileButton>
    </Screen>
  );
}

/** The first of a series of codes that is still to be scanned. */
function missingPart(taken: Parcel[], last: Parcel): number | undefined {
  const series = taken.filter(
    ({ author, parts }) => author === last.author && parts === last.parts,
  );
  const all = Array.from({ length: last.parts }, (_, index) => index + 1);
  return all.find((wanted) => !series.some(({ part }) => part === wanted));
}
