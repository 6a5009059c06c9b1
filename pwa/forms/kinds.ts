/** Every kind of record that this app knows. It passes over any other. */

import { t } from "../i18n/text.ts";
import type { Form } from "./form.ts";
import { RAINFALL_FORMS } from "./rainfall.ts";
import { RELIEF_FORMS } from "./relief.ts";
import { RIVER_FORMS } from "./rivers.ts";

export const FORMS: Partial<Record<string, Form>> = {
  ...RELIEF_FORMS,
  ...RAINFALL_FORMS,
  ...RIVER_FORMS,
  withdrawal: { describe: () => t("Withdrawal"), removes: true },
  settlement: { describe: () => t("Conflict settled"), removes: true },
};
