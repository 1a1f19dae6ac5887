import { CCDirector, MDTextArea } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';

window.ready = CCDirector.create({ autoStart: false }).then(() => loadDefaultSkin());

window.timeOnce = (markdown, breaks) => {
  const start = performance.now();
  const area = new MDTextArea(markdown, undefined, { breaks });
  const time = performance.now() - start;
  area.cleanup();
  return time;
};
