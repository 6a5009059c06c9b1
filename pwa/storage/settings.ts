import { announceChange } from "./changes.ts";
import { type Reading, type Settings, type Writing, write } from "./database.ts";

export async function settingsIn(transaction: Reading): Promise<Partial<Settings>> {
  return (await transaction.objectStore("settings").get("phone")) ?? {};
}

export async function putSettings(transaction: Writing, change: Partial<Settings>): Promise<void> {
  const settings = { ...(await settingsIn(transaction)), ...change };
  await transaction.objectStore("settings").put(settings, "phone");
}

export async function changeSettings(change: Partial<Settings>): Promise<void> {
  await write((transaction) => putSettings(transaction, change));
  await announceChange();
}
