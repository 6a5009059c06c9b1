import { language } from "../i18n/text.ts";
import { changeSettings } from "../storage/settings.ts";
import { Choice } from "./Choice.tsx";

/** Untranslated, for whoever cannot read the present language. */
export function LanguageChoice() {
  return (
    <Choice
      name="language"
      legend="Bahasa / Language"
      options={[
        ["id", "Indonesia"],
        ["en", "English"],
      ]}
      value={language()}
      onValue={(chosen) => changeSettings({ language: chosen })}
    />
  );
}
