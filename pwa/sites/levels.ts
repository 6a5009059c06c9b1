/** The levels of danger at a site. Mirrors server/sites/levels.py. */

import { t } from "../i18n/text.ts";

export const LEVEL_NAMES = {
  unknown: () => t("Unknown"),
  normal: () => t("Normal"),
  beware: () => t("Beware"),
  warning: () => t("Warning"),
  evacuate: () => t("Evacuate"),
};
export type Level = keyof typeof LEVEL_NAMES;

export function rank(level: Level): number {
  return Object.keys(LEVEL_NAMES).indexOf(level);
}

export function isRaised(level: Level): boolean {
  return rank(level) > rank("normal");
}
