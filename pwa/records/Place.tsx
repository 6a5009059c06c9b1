/** Where a record is: on this phone, handed to SMS, or received. */

import { t } from "../i18n/text.ts";
import { Icon, type IconName } from "../ui/Icon.tsx";
import type { Report } from "./ledger.ts";

type Whereabouts = "phone" | "sms" | "received" | "held" | "refused";

const WHEREABOUTS: Record<Whereabouts, [IconName, () => string]> = {
  phone: ["phone", () => t("Saved on this phone, not sent yet")],
  sms: ["sms", () => t("Handed to SMS")],
  received: ["check", () => t("Received by BPBD")],
  held: ["alert", () => t("Held by BPBD, not counted yet")],
  refused: ["alert", () => t("Refused by BPBD")],
};

export function whereabouts({ own }: Report): Whereabouts {
  if (own?.rejection) return own.rejection.held ? "held" : "refused";
  return own?.place ?? "received";
}

export function isUnsent(report: Report): boolean {
  return ["phone", "sms"].includes(whereabouts(report));
}

export function Place({ report }: { report: Report }) {
  return <PlaceName place={whereabouts(report)} />;
}

export function PlaceName({ place }: { place: Whereabouts }) {
  const [icon, words] = WHEREABOUTS[place];
  return (
    <span class={`place ${place}`} data-place={place}>
      <Icon name={icon} />
      {words()}
    </span>
  );
}
