// Fetches the runtime's gzipped files side by side, expanding them as they arrive.

/** @import { Download } from "./messages.js" */

export class DownloadError extends Error {}

/**
 * Marks a failure as the network's, for the page to say so.
 * @param {unknown} cause
 * @returns {never}
 */
export function failDownload(cause) {
  throw new DownloadError(cause instanceof Error ? cause.message : String(cause));
}

/**
 * @param {Download} file
 * @param {RequestCache} cache
 * @param {(bytes: number) => void} onBytes
 * @param {WritableStream<BufferSource>} destination
 */
async function transfer({ url }, cache, onBytes, destination) {
  const response = await fetch(url, { cache });
  if (!response.ok || !response.body) throw new Error(`${url}: HTTP ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  // gzip's own checksum catches a file that was cut short or damaged.
  await response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip")).pipeTo(destination, {
    preventAbort: true,
  });
}

/**
 * Starts every download at once. If one fails, `finished` rejects and its stream is left open, so that the failure
 * is reported in one place.
 * @param {Download[]} files
 * @param {RequestCache} cache
 * @param {(fraction: number) => void} onProgress
 * @returns {{streams: ReadableStream<Uint8Array>[], finished: Promise<unknown>}}
 */
export function downloadAll(files, cache, onProgress) {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let received = 0;
  /** @param {number} bytes */
  const count = (bytes) => {
    received += bytes;
    onProgress(Math.min(1, received / total));
  };
  // Unbounded buffers keep the network busy while Pyodide is not yet reading.
  const buffers = files.map(() => new TransformStream({}, undefined, { highWaterMark: Number.POSITIVE_INFINITY }));
  const transfers = files.map((file, index) => transfer(file, cache, count, buffers[index].writable));
  return { streams: buffers.map((buffer) => buffer.readable), finished: Promise.all(transfers).catch(failDownload) };
}
