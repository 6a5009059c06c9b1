import { total } from "../forms/headcount.ts";
import { t, writeNumber } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import type { SiteKind } from "../sites/kind.ts";
import { HeadcountForm } from "./HeadcountForm.tsx";
import { Needs } from "./Needs.tsx";
import { type Shelter, useHeadcounts } from "./shelter.ts";

export const SHELTER: SiteKind<Shelter> = {
  icon: "shelter",
  action: () => t("Count the people"),
  Summary,
  Details: Needs,
  Form: HeadcountForm,
};

function Summary({ site }: { site: Shelter }) {
  const { clock } = useSession();
  const { snapshots, conflicts } = useHeadcounts(site);
  const last = snapshots.at(-1);
  if (!last) return <p class="occupancy">{t("Nobody has been counted here yet.")}</p>;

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
    </div>
  );
}
