/** Tells every open tab, this one included, that what is stored has changed. */

const channel = new BroadcastChannel("kentongan");
const listeners = new Set<() => Promise<void>>();

async function tellListeners(): Promise<void> {
  await Promise.all([...listeners].map((listener) => listener()));
}

channel.onmessage = tellListeners;

/** Resolves when this tab shows the change. */
export function announceChange(): Promise<void> {
  channel.postMessage(null);
  return tellListeners();
}

export function onChange(listener: () => Promise<void>): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
