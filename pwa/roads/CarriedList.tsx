import { t } from "../i18n/text.ts";
import { PlaceName } from "../records/Place.tsx";
import { useSession } from "../records/session.ts";
import type { Carried } from "../storage/database.ts";
import { grouped } from "../sync/entry.ts";

/** Whose reports the person carries, how many, and whether BPBD has them. */
export function CarriedList() {
  const { carried } = useSession();
  if (!carried.length) return null;
  const loads = grouped(carried, ({ device, answer }) => `${device}/${answer?.stored}`);
  return (
    <ul class="card list carried">
      {[...loads].map(([key, messages]) => (
        <Load key={key} messages={messages} />
      ))}
    </ul>
  );
}

function Load({ messages }: { messages: Carried[] }) {
  const [{ device, answer }] = messages as [Carried];
  const name =
    messages.find(({ author }) => author)?.author ?? t("phone {device}", { device: `${device}` });
  const count = new Set(messages.flatMap(({ seqs }) => seqs)).size;
  const answered = answer?.stored ? "received" : "refused";
  return (
    <li class="line">
      <span class="grow">
        <strong>{t("Reports from {name}: {count}", { name, count })}</strong>
        <PlaceName place={answer ? answered : "phone"} />
        {answer?.message && <small>{answer.message}</small>}
      </span>
    </li>
  );
}
