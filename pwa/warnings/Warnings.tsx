import { useState } from "preact/hooks";
import { language, t } from "../i18n/text.ts";
import { DAY, writeMoment } from "../i18n/times.ts";
import { useSession } from "../records/session.ts";
import { composerLink } from "../roads/composer.ts";
import { LevelShape } from "../sites/LevelBanner.tsx";
import { isRaised, type Level, rank } from "../sites/levels.ts";
import { syncNow } from "../sync/schedule.ts";
import type { Warning, Warnings } from "./document.ts";
import "./warnings.css";

const PATIENCE_MS = 10_000;

function useWarnings(): Warnings | undefined {
  return useSession().me.documents?.warnings as Warnings | undefined;
}

/** BPBD's warnings, the person's own first, and the last day's all-clears. */
export function ActiveWarnings() {
  const { clock } = useSession();
  const { warnings = [], timezone = "" } = useWarnings() ?? {};
  const shown = warnings
    .filter(({ level, at }) => isRaised(level) || clock.now - Date.parse(at) < DAY)
    .sort((a, b) => Number(!a.call) - Number(!b.call) || rank(b.level) - rank(a.level));
  return (
    <>
      {shown.map((warning) => (
        <section key={warning.id} class="card announcement" data-warning={warning.level}>
          <div class={`level ${warning.level}`}>
            <LevelShape level={warning.level} />
            <div>
              <h2>{warning.headline[language()]}</h2>
              BPBD, {writeMoment(Date.parse(warning.at), timezone, clock.now)}
            </div>
          </div>
          <div class="stack tight">
            <p>
              {warning.what[language()]} <strong>{warning.instruction[language()]}</strong>
            </p>
            <Answer {...warning} />
          </div>
        </section>
      ))}
    </>
  );
}

/** By data if there is any, and else by SMS. It shows as answered once the server says so. */
function Answer({ id, call }: Warning) {
  const { me } = useSession();
  const [state, setState] = useState<"ready" | "sending" | "failed">("ready");
  if (!call) return null;
  const { code, acknowledged, evacuating, places } = call;
  const sms = `${acknowledged ? "SELESAI" : "OK"} ${code}`;

  async function send(): Promise<void> {
    setState("sending");
    const patience = new AbortController();
    setTimeout(() => patience.abort(), PATIENCE_MS);
    const reply = await fetch("../api/v1/acknowledge", {
      method: "POST",
      headers: { "Content-Type": "application/json", Authorization: `Bearer ${me.token}` },
      body: JSON.stringify({ id, evacuated: acknowledged }),
      signal: patience.signal,
    })
      .then((response) => response.json())
      .catch(() => null);
    setState(reply?.acknowledged_at ? "ready" : "failed");
    syncNow();
  }

  return (
    <>
      {places.length > 0 && <p>{t("Help first: {places}.", { places: places.join(", ") })}</p>}
      {acknowledged && <p>✓ {t("BPBD knows that you have received this.")}</p>}
      {(!acknowledged || evacuating) && (
        <>
          <button
            type="button"
            class={acknowledged ? "button" : "button primary"}
            disabled={state === "sending"}
            onClick={() => (!acknowledged || confirm(t("Has everyone evacuated?"))) && send()}
          >
            {acknowledged ? t("Everyone has evacuated") : t("I have received this")}
          </button>
          {state === "failed" && (
            <a
              class="button primary"
              href={composerLink(me.setup?.sms_number ?? null, sms, navigator.userAgent)}
            >
              {t("It did not get through. Send {text} by SMS", { text: sms })}
            </a>
          )}
        </>
      )}
    </>
  );
}

/** What the SOP asks of the observer at the level that this phone has worked out. */
export function OwnSteps({ site, level }: { site: string; level: Level }) {
  const steps = useWarnings()?.steps[site]?.[level];
  if (!steps) return null;
  return (
    <p class="advice" data-steps={level}>
      <strong>{t("Your steps:")}</strong> {steps[language()]}
    </p>
  );
}
