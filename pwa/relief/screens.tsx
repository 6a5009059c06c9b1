/** A shelter's forms besides the headcount, each as a screen of its own or as a correction. */

import type { ComponentChildren } from "preact";
import { t } from "../i18n/text.ts";
import type { Report } from "../records/ledger.ts";
import { useSession } from "../records/session.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { deliveriesOf } from "./deliveries.ts";
import { HeadcountForm } from "./HeadcountForm.tsx";
import { OpeningForm } from "./OpeningForm.tsx";
import { ReceiptForm } from "./ReceiptForm.tsx";
import { RequestForm } from "./RequestForm.tsx";
import type { Shelter } from "./shelter.ts";

interface Props {
  site: Shelter;
  /** The number of a delivery note. */
  subject?: string;
  original?: Report;
}

export const SCREENS = {
  request: ({ site }: Props) => (
    <AtShelter title={t("Ask for goods")} site={site}>
      <RequestForm site={site} />
    </AtShelter>
  ),
  receipt: (props: Props) => (
    <AtShelter title={t("Receive a delivery")} site={props.site}>
      <Receipt {...props} />
    </AtShelter>
  ),
  open: ({ site }: Props) => (
    <Screen title={t("Open a new shelter")} back={routes.home}>
      <OpeningForm site={site} />
    </Screen>
  ),
};

/** A new headcount, or the correction of any kind of record. */
export function ShelterForm(props: Props) {
  switch (props.original?.kind) {
    case "request":
      return <RequestForm {...props} />;
    case "receipt":
      return <Receipt {...props} subject={String(props.original.data.delivery)} />;
    case "opening":
      return <OpeningForm {...props} />;
    default:
      return <HeadcountForm {...props} />;
  }
}

export function OfferToOpen() {
  const beside = useSession().me.setup?.sites.find(({ kind }) => kind === "shelter");
  if (!beside) return null;
  return (
    <a class="button" href={routes.more(beside.code, "open")}>
      <Icon name="shelter" />
      {t("Open a new shelter")}
    </a>
  );
}

function AtShelter(props: { title: string; site: Shelter; children: ComponentChildren }) {
  return (
    <Screen title={props.title} subtitle={props.site.name} back={routes.site(props.site.code)}>
      {props.children}
    </Screen>
  );
}

function Receipt({ site, subject, original }: Props) {
  const delivery = deliveriesOf(useSession().me).find(({ number }) => number === subject);
  if (delivery) return <ReceiptForm {...{ site, delivery, original }} />;
  return <Notice>{t("This delivery was cancelled, or is too old to change here.")}</Notice>;
}
