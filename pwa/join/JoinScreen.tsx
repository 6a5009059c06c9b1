import { useState } from "preact/hooks";
import { Problem } from "../i18n/problem.ts";
import { t } from "../i18n/text.ts";
import { Scanner } from "../qr/Scanner.tsx";
import type { Identity } from "../storage/database.ts";
import { syncNow } from "../sync/schedule.ts";
import { useAction } from "../ui/action.ts";
import { Choice } from "../ui/Choice.tsx";
import { Field } from "../ui/Field.tsx";
import { Icon } from "../ui/Icon.tsx";
import { LanguageChoice } from "../ui/LanguageChoice.tsx";
import { Notice } from "../ui/Notice.tsx";
import { leaveFor, routes } from "../ui/routes.ts";
import { Screen } from "../ui/Screen.tsx";
import { enrol } from "./enrol.ts";
import { invitationCode } from "./invitation.ts";

interface Props {
  hash: string;
  /** Whoever has been using the phone so far. */
  me: Identity | undefined;
}

export function JoinScreen({ hash, me }: Props) {
  return (
    <Screen title="Kentongan" back={me && routes.home}>
      <div class="welcome">
        <h2>{t("Report to BPBD, even with no signal")}</h2>
        <p>
          {t(
            "Join once with your invitation. From then on, reports are saved on this phone and send themselves.",
          )}
        </p>
      </div>
      {isSecureContext ? (
        <JoinForm hash={hash} me={me} />
      ) : (
        <Notice tone="error">
          {t(
            "This address is not secure (it lacks https), so the app could not start without signal. Ask BPBD for its https address. Your invitation is still unused.",
          )}
        </Notice>
      )}
      <LanguageChoice />
    </Screen>
  );
}

function JoinForm({ hash, me }: Props) {
  const [typed, setTyped] = useState(invitationCode(hash) ?? "");
  const [scanning, setScanning] = useState(false);
  const [foreignQr, setForeignQr] = useState(false);
  const [who, setWho] = useState(hash === routes.rejoin ? "same" : "");
  const { run, busy, problem } = useAction();

  function join(event: Event) {
    event.preventDefault();
    run(async () => {
      const code = invitationCode(typed);
      if (!code)
        throw new Problem(
          t("Type the code on your invitation, such as K7QM-2XPD."),
          "invalid",
          "code",
        );
      // A server restored from a backup cannot tell whose the waiting reports are. Only they can.
      if (me?.lockedOut && !who) throw new Problem(t("Say whose invitation this is."));
      await enrol(code, who === "same" ? me?.device : undefined);
      syncNow();
      leaveFor(routes.home);
    });
  }

  function scanned(text: string) {
    const code = text.includes("#join=") ? invitationCode(text) : undefined;
    setScanning(false);
    setForeignQr(!code);
    if (code) setTyped(code);
  }

  return (
    <form class="card stack" onSubmit={join}>
      <Field
        name="code"
        label={t("Invitation code")}
        value={typed}
        onValue={setTyped}
        problem={problem}
        input={{ type: "text", class: "code", autocapitalize: "characters", spellcheck: false }}
      />
      {me?.lockedOut && (
        <Choice
          name="who"
          legend={t("Whose invitation is it?")}
          options={[
            ["same", me.person.name],
            ["other", t("Someone else's")],
          ]}
          value={who}
          onValue={setWho}
        />
      )}
      {problem && !problem.field && <Notice tone="error">{problem.message}</Notice>}
      <button type="submit" class="button primary big" disabled={busy}>
        {busy ? t("Contacting BPBD…") : t("Join")}
      </button>
      {foreignQr && (
        <Notice tone="caution">{t("That QR code is not a Kentongan invitation.")}</Notice>
      )}
      {scanning && <Scanner onRead={scanned} />}
      <button type="button" class="button" onClick={() => setScanning(!scanning)}>
        <Icon name={scanning ? "cross" : "scan"} />
        {scanning ? t("Stop scanning") : t("Scan the QR code")}
      </button>
    </form>
  );
}
