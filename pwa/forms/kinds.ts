/** Every kind of record that this app knows. It passes over any other. */

import { t } from "../i18n/text.ts";
import type { Form } from "./form.ts";
import { HEADCOUNT } from "./headcount.ts";
import { RAIN } from "./rain.ts";

export const FORMS: Partial<Record<string, Form>> = {
  headcount: HEADCOUNT,
  rain: RAIN,
  stand_down: { describe: () => t("Status ended by an officer") },
  withdrawal: { describe: () => t("Withdrawal"), removes: true },
  settlement: { describe: () => t("Conflict settled"), removes: true },
};
