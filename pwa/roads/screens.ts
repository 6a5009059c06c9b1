import type { ComponentType } from "preact";
import { CarryScreen } from "./CarryScreen.tsx";
import { HandOverScreen } from "./HandOverScreen.tsx";
import { roads } from "./routes.ts";
import { SmsScreen } from "./SmsScreen.tsx";

export const ROAD_SCREENS: Partial<Record<string, ComponentType>> = {
  [roads.sms]: SmsScreen,
  [roads.handOver]: HandOverScreen,
  [roads.carry]: CarryScreen,
};
