/** The service worker, as the page sees it: ready for offline use, and any new version. */

import { useEffect, useState } from "preact/hooks";

export interface Installation {
  worksOffline: boolean;
  /** Present while a new version waits. Drafts and the queue outlive the restart. */
  update?: () => void;
  /** Present while the browser offers to put the app on the home screen. */
  install?: () => void;
}

export function useInstallation(): Installation {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  const [state, setState] = useState<Installation>({ worksOffline: !!workers?.controller });
  const change = (some: Partial<Installation>) => setState((before) => ({ ...before, ...some }));

  useEffect(() => {
    addEventListener("beforeinstallprompt", (event) => {
      event.preventDefault();
      const install = () => {
        (event as Event & { prompt(): void }).prompt();
        change({ install: undefined });
      };
      change({ install });
    });
    // Chrome refuses at joining, and agrees once the app is on the home screen.
    addEventListener("appinstalled", () => navigator.storage?.persist?.().catch(() => {}));
    if (!workers) return;
    const register = () => watchWorker(workers, change).catch(() => {});
    // A first download that the signal cut short is tried again when the signal is back.
    addEventListener("online", register);
    register();
  }, []);
  return state;
}

async function watchWorker(
  workers: ServiceWorkerContainer,
  change: (some: Partial<Installation>) => void,
) {
  workers.ready.then(() => change({ worksOffline: true }));
  const registration = await workers.register("sw.js");
  const offerUpdate = () => {
    if (!registration.waiting || !workers.controller) return;
    const update = () => {
      workers.addEventListener("controllerchange", () => location.reload());
      // Another tab may have let it take over already.
      if (registration.waiting) registration.waiting.postMessage("take over");
      else location.reload();
    };
    change({ update });
  };
  const watchDownload = () => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.onupdatefound = watchDownload;
  watchDownload();
  offerUpdate();
}
