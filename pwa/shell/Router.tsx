import { t } from "../i18n/text.ts";
import { ReportScreen } from "../records/ReportScreen.tsx";
import { useSession } from "../records/session.ts";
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

/** The screen for an address of ui/routes.ts. Any address that leads nowhere leads home. */
export function Router({ hash, people, installation }: Props) {
  const { me, reports } = useSession();
  const [, screen, name, more = ""] = hash.split("/");
  const report = reports.find(({ id }) => id === name);
  const known = sitesOf(me).find(({ site }) => site.code === (report?.site ?? name));

  if (screen === "settings") return <SettingsScreen people={people} installation={installation} />;
  if (screen === "report" && report) return <ReportScreen report={report} />;
  if (screen === "site" && known) {
    const More = known.kind.screens?.[more];
    return More ? <More site={known.site} /> : <SiteScreen {...known} />;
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
