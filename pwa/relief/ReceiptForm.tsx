import type { Data } from "../forms/form.ts";
import { language, t, writeNumber } from "../i18n/text.ts";
import type { Report } from "../records/ledger.ts";
import { draftKey, ReportForm } from "../records/ReportForm.tsx";
import { useSession } from "../records/session.ts";
import { commonFields } from "../records/time.ts";
import { useDraft } from "../storage/drafts.ts";
import { Choice } from "../ui/Choice.tsx";
import { Field } from "../ui/Field.tsx";
import type { Delivery } from "./deliveries.ts";
import { readQuantity, unitName } from "./goods.ts";
import { hundredths } from "./needs.ts";
import type { Shelter } from "./shelter.ts";

interface Props {
  site: Shelter;
  delivery: Delivery;
  original?: Report;
}

interface ReceiptFields {
  came: "all" | "part";
  /** As typed, by item. */
  received: Record<string, string>;
}

export function ReceiptForm({ site, delivery, original }: Props) {
  const { me } = useSession();
  const draft = `${draftKey(me.device, site, original)}/${delivery.number}`;
  const [fields, change] = useDraft(draft, () => ({
    ...commonFields(original),
    ...fieldsOf(delivery, original?.data),
  }));
  if (!fields) return null;

  return (
    <ReportForm
      kind="receipt"
      {...{ site, original, fields, change, draft }}
      read={() => ({ data: readFields(delivery, fields) })}
    >
      {(problem) => (
        <>
          <Choice
            name="came"
            legend={t("Delivery note {number}", { number: delivery.number })}
            options={[
              ["all", t("All of it came")],
              ["part", t("Some is missing")],
            ]}
            value={fields.came}
            onValue={(came) => change({ came })}
          />
          {fields.came === "all" ? (
            <dl class="card list">
              {delivery.goods.map(({ item, name, unit, quantity }) => (
                <div class="pair" key={item}>
                  <dt>{name[language()]}</dt>
                  <dd>
                    {writeNumber(quantity)} <span class="unit">{unitName(unit)}</span>
                  </dd>
                </div>
              ))}
            </dl>
          ) : (
            <section class="card stack tight">
              <small>{t("Give what arrived in good condition.")}</small>
              {delivery.goods.map(({ item, name, unit, quantity }) => (
                <Field
                  key={item}
                  name={`item-${item}`}
                  label={t("{name} ({quantity} sent)", { name: name[language()], quantity })}
                  unit={unitName(unit)}
                  value={fields.received[item] ?? ""}
                  onValue={(typed) => change({ received: { ...fields.received, [item]: typed } })}
                  problem={problem}
                />
              ))}
            </section>
          )}
        </>
      )}
    </ReportForm>
  );
}

function fieldsOf({ goods }: Delivery, earlier?: Data): ReceiptFields {
  const missing = earlier?.missing as Record<string, number> | undefined;
  const received = goods.map(({ item, quantity }) => [
    item,
    String(hundredths(quantity - (missing?.[item] ?? 0))),
  ]);
  return { came: missing ? "part" : "all", received: Object.fromEntries(received) };
}

function readFields({ number, goods }: Delivery, { came, received }: ReceiptFields): Data {
  if (came === "all") return { delivery: number };
  const missing = goods
    .map(({ item, unit, quantity }) => {
      const arrived = readQuantity(`item-${item}`, received[item] ?? "", unit, quantity);
      return [item, hundredths(quantity - arrived)] as const;
    })
    .filter(([, quantity]) => quantity > 0)
    // In the order in which the server sends them back, so that its copy is seen to be the same.
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return { delivery: number, ...(missing.length > 0 && { missing: Object.fromEntries(missing) }) };
}
