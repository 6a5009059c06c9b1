import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { MINUTE } from "../i18n/times.ts";
import { dropDraft, readDraft } from "../storage/drafts.ts";
import { Notice } from "../ui/Notice.tsx";

const STILL_IN_MIND = 10 * MINUTE;

/** This morning's abandoned number, time or period must not slip into tonight's report unseen. */
export function ResumedDraft({ draft }: { draft: string }) {
  const [old, setOld] = useState(false);
  useEffect(() => {
    readDraft(draft)
      .then((stored) => stored && setOld(Date.now() - stored.savedAt > STILL_IN_MIND))
      .catch(() => {});
  }, [draft]);
  if (!old) return null;
  const startAfresh = () => dropDraft(draft).then(() => location.reload());
  return (
    <Notice tone="caution">
      <p>{t("This was filled in earlier and never saved. Check all of it, and its time.")}</p>
      <button type="button" class="button" onClick={startAfresh}>
        {t("Start afresh")}
      </button>
    </Notice>
  );
}
