/** Goes up each time that loaded pictures are replaced in place. */
export let pictureVersion = 0;

/** Each has the nodes on its stage show the new pictures. The director adds one. */
export const pictureWatchers = /* @__PURE__ */ new Set<() => void>();

/** Runs `change`, which replaces pictures, and then has the nodes follow. */
export function changePictures(change: () => void): void {
  pictureVersion++;
  change();
  for (const watcher of pictureWatchers) watcher();
}
