import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../i18n/text.ts";
import { ignoreTapsBriefly } from "./action.ts";

interface Props {
  yes: string;
  onYes: () => void;
  onNo: () => void;
  children: ComponentChildren;
}

export function Confirm({ yes, onYes, onNo, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal?.();
    ignoreTapsBriefly();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby="question" onClose={onNo}>
      <div class="stack">
        <h2 id="question">{t("Are you sure?")}</h2>
        {children}
        <button type="button" class="button" onClick={onNo}>
          {t("No, go back")}
        </button>
        <button type="button" class="button primary" onClick={onYes}>
          {yes}
        </button>
      </div>
    </dialog>
  );
}
