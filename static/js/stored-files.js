// The last few measured files, kept in the browser so that a reload, an update or Back does not lose them.

/** @import { Measured } from "./state.js" */

const STORE = "files";
const MOST_KEPT = 5;

/** The newest is in memory too, for browsers that allow no storage. @type {Measured | null} */
let newest = null;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function finished(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function openStore() {
  const request = indexedDB.open("stubmatch", 1);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "token" });
  const database = await finished(request);
  const store = database.transaction(STORE, "readwrite").objectStore(STORE);
  database.close();
  return store;
}

/** Tokens sort by age. */
export const newToken = () => `${Date.now()}-${Math.random()}`;

/** @param {Measured} measured */
export async function keepFile(measured) {
  newest = measured;
  try {
    const store = await openStore();
    store.put(measured);
    for (const token of (await finished(store.getAllKeys())).slice(0, -MOST_KEPT)) store.delete(token);
  } catch {
    // A reload then says that the link holds the load but not the file.
  }
}

/**
 * @param {string} token
 * @returns {Promise<Measured | null>}
 */
export async function recallFile(token) {
  if (newest?.token === token) return newest;
  try {
    return (await finished((await openStore()).get(token))) ?? null;
  } catch {
    return null;
  }
}
