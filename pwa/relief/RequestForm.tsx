import { Problem } from "../i18n/problem.ts";
import { language, t } from "../i18n/text.ts";
import type { Report } from "../records/ledger.ts";
import { draftKey, type Filled, ReportForm } from "../records/ReportForm.tsx";
import { useSession } from "../records/session.ts";
import { commonFields } from "../records/time.ts";
import { useDraft } from "../storage/drafts.ts";
import { grouped } from "../sync/entry.ts";
import { Field } from "../ui/Field.tsx";
import { Notice } from "../ui/Notice.tsx";
import { readQuantity, unitName } from "./goods.ts";
import { hundredths, suggestion } from "./needs.ts";
import { categoryName, type Rate, ratesOf } from "./rates.ts";
import { type Shelter, useShelter } from "./shelter.ts";

export function RequestForm({ site, original }: { site: Shelter; original?: Report }) {
  const { me } = useSession();
  const { stay, entries, since } = useShelter(site);
  const draft = `${draftKey(me.device, site, original)}/request`;
  const [fields, change] = useDraft(draft, () => ({
    ...commonFields(original),
    item: String(original?.data.item ?? ""),
    quantity: String(original?.data.quantity ?? ""),
  }));
  if (!fields) return null;

  const offered = ratesOf(me).filter((item) => item.on_request);
  const find = (key: string) => offered.find(({ item }) => item === key);
  const chosen = find(fields.item);
  const counts = stay.map(({ entry }) => entry.data);
  const suggested = (item?: Rate) => (item ? hundredths(suggestion(item, counts)) : 0);
  const askedBefore = entries
    .filter(({ kind, data }) => kind === "request" && data.item === fields.item)
    .filter(({ effectiveAt }) => effectiveAt >= since)
    .reduce((sum, { data }) => sum + Number(data.quantity), 0);

  return (
    <ReportForm
      kind="request"
      {...{ site, original, fields, change, draft }}
      read={() => filled(chosen, fields.quantity)}
    >
      {(problem) => (
        <>
          <div class="field">
            <label for="item">{t("Item")}</label>
            <select
              id="item"
              value={fields.item}
              onChange={({ currentTarget: { value } }) =>
                change({ item: value, quantity: String(suggested(find(value)) || "") })
              }
            >
              <option value="">{t("Choose…")}</option>
              {[...grouped(offered, ({ category }) => category)].map(([category, items]) => (
                <optgroup key={category} label={categoryName(me, category)}>
                  {items.map(({ item, name }) => (
                    <option key={item} value={item}>
                      {name[language()]}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
            {problem?.field === "item" && (
              <p class="fault" role="alert">
                {problem.message}
              </p>
            )}
          </div>
          <Field
            name="quantity"
            label={t("Quantity")}
            unit={chosen && unitName(chosen.unit)}
            large
            value={fields.quantity}
            onValue={(quantity) => change({ quantity })}
            problem={problem}
          />
          {suggested(chosen) > 0 && (
            <small>
              {t("By the last count, everyone would need {quantity}. Ask for what is lacking.", {
                quantity: suggested(chosen),
              })}
            </small>
          )}
          {askedBefore > 0 && !original && (
            <Notice tone="caution">
              {t("Already asked for: {quantity}. This is added to it.", { quantity: askedBefore })}
            </Notice>
          )}
        </>
      )}
    </ReportForm>
  );
}

function filled(chosen: Rate | undefined, typed: string): Filled {
  if (!chosen) throw new Problem(t("Choose one from the list."), "invalid", "item");
  const quantity = readQuantity("quantity", typed, chosen.unit);
  if (!quantity) throw new Problem(t("Ask for more than zero."), "invalid", "quantity");
  return { data: { item: chosen.item, name: chosen.name[language()], quantity } };
}
