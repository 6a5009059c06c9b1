/** The kinds of record at a shelter. */

import type { Form } from "./form.ts";
import { HEADCOUNT } from "./headcount.ts";

export const RELIEF_FORMS: Record<string, Form> = { headcount: HEADCOUNT };
