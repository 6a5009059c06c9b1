import { t } from "../i18n/text.ts";
import { ReportScreen } from "../records/ReportScreen.tsx";
import { SessionContext, useSession } from "../records/session.ts";
import { withOpenedShelters } from "../relief/opening.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { Home } from "./Home.tsx";
import type { Installation } from "./installation.ts";
import { sitesOf } from "./kinds.ts";
import { SettingsScreen } from "./SettingsScreen.tsx";
import { SiteScreen } from "./SiteScreen.tsx";

interface Props {
  hash: string;
  people: Snapshot["people"];
  installation: Installation;
}

export function Router(props: Props) {
  return (
    <SessionContext.Provider value={withOpenedShelters(useSession())}>
      <Route {...props} />
    </SessionContext.Provider>
  );
}

/** The screen for an address of ui/routes.ts. Any address that leads nowhere leads home. */
function Route({ hash, people, installation }: Props) {
  const { me, reports } = useSession();
  const [, screen, name, more = "", subject] = hash.split("/");
  const report = reports.find(({ id }) => id === name);
  const known = sitesOf(me).find(({ site }) => site.code === (report?.site ?? name));

  if (screen === "settings") return <SettingsScreen people={people} installation={installation} />;
  if (screen === "report" && report) return <ReportScreen report={report} />;
  if (screen === "site" && known) {
    const More = known.kind.screens?.[more];
    return More ? <More site={known.site} subject={subject} /> : <SiteScreen {...known} />;
  }
  if (screen === "new" && known) {
    return (
      <Screen title={known.kind.action()} subtitle={known.site.name} back={routes.home}>
        <known.kind.Form site={known.site} />
      </Screen>
    );
  }
  if (screen === "correct" && known && report) {
    return (
      <Screen
        title={t("Correct the report")}
        subtitle={known.site.name}
        back={routes.report(report.id)}
      >
        <known.kind.Form site={known.site} original={report} />
      </Screen>
    );
  }
  return <Home installation={installation} />;
}
