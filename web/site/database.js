// IndexedDB, as promises.

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function answer(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @param {IDBTransaction} transaction
 * @returns {Promise<unknown>}
 */
export function completion(transaction) {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * Merely looking must not create a database: nothing is stored until there is something to keep.
 * @param {string} name
 * @returns {Promise<boolean>}
 */
export async function exists(name) {
  return (await indexedDB.databases()).some((database) => database.name === name);
}
