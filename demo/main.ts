import { CCDirector } from 'cocopix';
import { loadArt, showLoadingError } from './app/loading.js';
import { followOrientation } from './app/orientation.js';
import { startRouter } from './app/router.js';
import { applyMotion } from './app/save.js';
import { startSound } from './app/sound.js';

async function start(): Promise<void> {
  await CCDirector.create({ parent: document.querySelector('main')! });
  followOrientation();
  applyMotion();
  await loadArt();
  await startRouter();
  document.querySelector('#loading')?.remove();

  // The menu does not wait for these.
  startSound();
  if (new URLSearchParams(location.search).has('inspect')) (await import('cocopix/devtools')).openInspector();
}

start().catch(showLoadingError);
