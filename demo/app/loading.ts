// The loading screen is HTML, in index.html, so that it shows before any script or art has arrived.
import { loadAssets, Task } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import { bundles } from 'virtual:cocopix';

/** Loads what the menu needs, and moves the bar. */
export function loadArt(): Task<unknown, unknown> {
  const bar = document.querySelector('progress')!;
  const done = { skin: 0, icons: 0 };
  const follow = (part: keyof typeof done) => (progress: { fraction: number }) => {
    done[part] = progress.fraction;
    bar.value = 0.85 * done.skin + 0.15 * done.icons;
  };
  const skin = loadDefaultSkin();
  const icons = loadAssets(bundles.icons);
  skin.listen({ onProgress: follow('skin') });
  icons.listen({ onProgress: follow('icons') });
  return Task.all([skin, icons]);
}

export function showLoadingError(error: Error): void {
  const status = document.querySelector('#status');
  if (status) status.textContent = `The demo could not start. ${error.message}`;
  else reportError(error);
}
