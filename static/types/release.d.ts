/** Written by the build at the top of the service worker: each file's path and its hash for `integrity`. */
declare const RELEASE: { id: string; files: Record<string, string> };
