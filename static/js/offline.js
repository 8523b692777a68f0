// Registers the service worker, and reports when the site works offline and when a new release is waiting.

/** @typedef {{state: "ready"} | {state: "update", apply: () => void}} OfflineStatus */

/** Missing over plain HTTP, and of no use to the single file. */
const workers = document.documentElement.dataset.edition === "file" ? undefined : navigator.serviceWorker;
/** The service worker that served this page, and so belongs to the same release. */
const servedBy = workers?.controller;

/**
 * Calls back now and at every change, if the worker is in the given state.
 * @param {ServiceWorker | null} worker
 * @param {ServiceWorkerState} state
 * @param {() => void} callback
 */
function when(worker, state, callback) {
  const check = () => worker?.state === state && callback();
  worker?.addEventListener("statechange", check);
  check();
}

/** @param {ServiceWorkerRegistration} registration */
function applyUpdate({ waiting }) {
  // With nothing waiting, another tab has already activated the release.
  if (!waiting) return location.reload();
  when(waiting, "activated", () => location.reload());
  waiting.postMessage("activate");
}

/**
 * Call it once Python is ready: the service worker then finds the large files in the browser's cache.
 * @param {(status: OfflineStatus) => void} onStatus
 */
export async function watchOffline(onStatus) {
  if (!workers) return;
  // Refused in some private windows and where storage is blocked; the page then simply needs the network.
  const registration = await workers.register("service-worker.js").catch(() => undefined);
  if (!registration) return;
  servedBy?.postMessage("tidy");

  const offerUpdate = () => onStatus({ state: "update", apply: () => applyUpdate(registration) });
  /** @param {ServiceWorker | null} worker */
  const follow = (worker) => {
    if (registration.active) when(worker, "installed", offerUpdate);
    else when(worker, "activated", () => onStatus({ state: "ready" }));
  };
  if (registration.active) onStatus({ state: "ready" });
  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener("updatefound", () => follow(registration.installing));
}
