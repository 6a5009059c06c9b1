import type { ComponentChildren } from "preact";
import { t } from "../i18n/text.ts";
import { useSession } from "../records/session.ts";
import { Notice } from "../ui/Notice.tsx";
import { routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";

/** A screen that offers a road to the waiting records, for as long as there are any. */
export function QueueScreen({ title, children }: { title: string; children: ComponentChildren }) {
  const waiting = useSession().queue.length;
  if (!waiting) {
    return (
      <Screen title={title} back={routes.home}>
        <Notice>{t("BPBD has received all your reports.")}</Notice>
      </Screen>
    );
  }
  const subtitle = t("Reports not sent yet: {waiting}", { waiting });
  return (
    <Screen title={title} subtitle={subtitle} back={routes.home}>
      {children}
      <small>
        {t(
          "The reports stay on this phone and are also sent when there is signal. Each counts once.",
        )}
      </small>
    </Screen>
  );
}
