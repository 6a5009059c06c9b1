import { t } from "../i18n/text.ts";
import { roads } from "../roads/routes.ts";
import { Icon } from "../ui/Icon.tsx";
import type { Report } from "./ledger.ts";
import { isUnsent } from "./Place.tsx";

/** The quickest other road, for a report that data has not carried yet. */
export function SendBySms({ report }: { report: Report }) {
  if (!isUnsent(report.replacedBy ?? report)) return null;
  return (
    <a class="button filled" href={roads.sms}>
      <Icon name="sms" />
      {t("Send by SMS")}
    </a>
  );
}
