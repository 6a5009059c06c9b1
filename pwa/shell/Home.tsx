import { t } from "../i18n/text.ts";
import { writeMoment } from "../i18n/times.ts";
import { whereabouts } from "../records/Place.tsx";
import { ReportList } from "../records/ReportList.tsx";
import { useSession, zoneOf } from "../records/session.ts";
import { syncNow } from "../sync/schedule.ts";
import { Icon } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import type { Installation } from "./installation.ts";
import { type KnownSite, sitesOf } from "./kinds.ts";
import { NewReportButton } from "./SiteScreen.tsx";

export function Home({ installation }: { installation: Installation }) {
  const { me, reports } = useSession();
  const sites = sitesOf(me);
  const current = reports.filter(({ replacedBy }) => !replacedBy);
  const uncounted = current.filter(({ own }) => own?.rejection);
  const unsent = current.filter((report) => ["phone", "sms"].includes(whereabouts(report)));
  const settings = (
    <a class="bar-button" href={routes.settings} aria-label={t("People and language")}>
      <Icon name="person" />
    </a>
  );

  return (
    <Screen title={me.person.name} subtitle={me.setup?.agency} corner={settings}>
      {me.lockedOut ? <LockedOut /> : <SyncState />}
      {uncounted.length > 0 && (
        <section class="stack tight">
          <h2>{t("These need your attention")}</h2>
          <ReportList reports={uncounted} />
        </section>
      )}
      {sites.map((known) => (
        <SiteCard key={known.site.code} {...known} />
      ))}
      {[...new Set(sites.map(({ kind }) => kind.Offer))].map((Offer) => Offer && <Offer />)}
      {!sites.length && (
        <Notice>
          {me.setup
            ? t("You have no shelter or gauge yet. Ask BPBD to give you one.")
            : t("Your sites appear here as soon as there is signal.")}
        </Notice>
      )}
      {unsent.length > 0 && (
        <section class="stack tight">
          <h2>{t("Waiting for signal")}</h2>
          <ReportList reports={unsent} />
        </section>
      )}
      <Offers {...installation} />
    </Screen>
  );
}

function SiteCard({ site, kind }: KnownSite) {
  return (
    <section class="card site" data-site={site.code}>
      <a href={routes.site(site.code)}>
        <div class="site-name">
          <Icon name={kind.icon} />
          <h2 class="grow">{site.name}</h2>
          <Icon name="next" />
        </div>
        <kind.Summary site={site} />
      </a>
      <NewReportButton site={site} kind={kind} />
    </section>
  );
}

function SyncState() {
  const { me, waiting, connection, clock } = useSession();
  const time = me.lastSync && writeMoment(me.lastSync.at, zoneOf(me, ""), clock.now);
  return (
    <div class={waiting ? "sync waiting" : "sync"} role="status" data-waiting={waiting}>
      <Icon name={waiting ? "phone" : "check"} />
      <span class="grow">
        <strong>
          {waiting
            ? t("Reports not sent yet: {waiting}", { waiting })
            : t("Nothing is waiting to be sent")}
        </strong>
        <small>
          {connection === "syncing" && t("Contacting BPBD…")}
          {connection === "unreachable" && t("No connection. The app keeps trying.")}
          {connection === "connected" && time && t("In touch with BPBD at {time}", { time })}
        </small>
      </span>
      {waiting > 0 && (
        <button type="button" class="button small" onClick={syncNow}>
          {t("Send now")}
        </button>
      )}
    </div>
  );
}

function LockedOut() {
  return (
    <Notice tone="error">
      <p>
        {t(
          "BPBD no longer accepts this phone. Your reports are safe here, and are sent once you join with a new invitation.",
        )}
      </p>
      <a class="button" href={routes.rejoin}>
        {t("Join again")}
      </a>
    </Notice>
  );
}

function Offers({ worksOffline, update, install }: Installation) {
  return (
    <>
      {!worksOffline && (
        <Notice tone="caution">
          {t("Not ready to start without signal yet. Stay connected a little longer.")}
        </Notice>
      )}
      {update && (
        <button type="button" class="button" onClick={update}>
          {t("Start the new version")}
        </button>
      )}
      {install && (
        <button type="button" class="button" onClick={install}>
          <Icon name="phone" />
          {t("Add to the home screen")}
        </button>
      )}
    </>
  );
}
