/** The kinds of record at a rain gauge. */

import { t } from "../i18n/text.ts";
import type { Form } from "./form.ts";
import { RAIN } from "./rain.ts";

export const RAINFALL_FORMS: Record<string, Form> = {
  rain: RAIN,
  stand_down: { describe: () => t("Status ended by an officer") },
};
