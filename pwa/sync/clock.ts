/** How far the phone's clock can be trusted, judged by the server's at the last sync. */

import { DAY, MINUTE, type Moment } from "../i18n/times.ts";

export const TOLERANCE = 10 * MINUTE;
const LONGEST_LIKELY_SILENCE = 90 * DAY;

export interface Clock {
  /** The best guess at the true time. */
  now: Moment;
  /** The forms ask for the time, and the screens say why. */
  doubtful: boolean;
  /** The clock has jumped back, so `now` is only the earliest that it can be. */
  lost?: boolean;
}

/**
 * How far the phone's clock is ahead, at the least. The server spoke at some point between the
 * request and the reply, and the phone may have slept for hours in between.
 */
export function clockError(asked: Moment, server: Moment, answered: Moment): number {
  return Math.min(Math.max(server, asked), answered) - server;
}

export function readClock(
  phone: Moment,
  lastSync: { at: Moment; clockError: number } | null,
): Clock {
  if (!lastSync) return { now: phone, doubtful: false };
  const likely = (moment: Moment) =>
    moment > lastSync.at - TOLERANCE && moment < lastSync.at + LONGEST_LIKELY_SILENCE;
  const corrected = phone - lastSync.clockError;
  if (Math.abs(lastSync.clockError) > TOLERANCE && likely(corrected)) {
    return { now: corrected, doubtful: true };
  }
  if (phone <= lastSync.at - TOLERANCE) return { now: lastSync.at, doubtful: true, lost: true };
  // Either the clock was right at the last sync, or it has been set since.
  return { now: phone, doubtful: !likely(phone) };
}
