import { total } from "../forms/headcount.ts";
import { t, writeNumber } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { SiteKind } from "../sites/kind.ts";
import { Icon } from "../ui/Icon.tsx";
import { routes } from "../ui/routes.ts";
import { useExpected } from "./deliveries.ts";
import { Expected } from "./Expected.tsx";
import { Needs } from "./Needs.tsx";
import { OfferToOpen, SCREENS, ShelterForm } from "./screens.tsx";
import { type Shelter, useShelter } from "./shelter.ts";

export const SHELTER: SiteKind<Shelter> = {
  icon: "shelter",
  action: () => t("Count the people"),
  Summary,
  Details,
  Form: ShelterForm,
  screens: SCREENS,
  Offer: OfferToOpen,
};

function Details({ site }: { site: Shelter }) {
  return (
    <>
      <Expected site={site} />
      <a class="button" href={routes.more(site.code, "request")}>
        <Icon name="edit" />
        {t("Ask for goods")}
      </a>
      <Needs site={site} />
    </>
  );
}

function Summary({ site }: { site: Shelter }) {
  const { clock } = useSession();
  const { snapshots, conflicts } = useShelter(site);
  const last = snapshots.at(-1);
  const deliveries = useExpected(site).length;
  const expected = deliveries > 0 && (
    <small class="expected">{t("Deliveries on their way: {deliveries}", { deliveries })}</small>
  );
  if (!last) {
    return (
      <div class="occupancy">
        <p>{t("Nobody has been counted here yet.")}</p>
        {expected}
      </div>
    );
  }

  const people = total(last.entry.data);
  const { capacity } = site.settings;
  const disputed = conflicts.at(-1)?.some(({ effectiveAt }) => effectiveAt === last.at);
  return (
    <div class="occupancy">
      <p>
        <strong class="figure">{people ? writeNumber(people) : t("Shelter closed")}</strong>{" "}
        {people > 0 &&
          (capacity ? t("people, with room for {capacity}", { capacity }) : t("people"))}
      </p>
      <small>{t("As of {time}", { time: writeMoment(last.at, site.timezone, clock.now) })}</small>
      {disputed && <small>{t("Two counts differ. The larger stands until BPBD decides.")}</small>}
      {expected}
    </div>
  );
}
