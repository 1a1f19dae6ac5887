import { CCDirector, CCScene, loadAssets } from 'cocopix';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

const director = await CCDirector.create({ quality: 'low' });
director.runWithScene(CCScene.create());
// The renderer's start-up is not part of the load.
await pause(1000);
performance.mark('load-start');
const loaded = await loadAssets('big.plist');
performance.mark('load-end');
await pause(50);
await fetch(`loaded?${loaded.frames.size}`);
