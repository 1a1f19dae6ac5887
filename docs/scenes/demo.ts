import { CCDirector, loadAssets } from 'cocopix';
import MainMenu from '../../demo/screens/main-menu.js';
import { picture } from './_page.js';

await picture(568, 320, async () => {
  await loadAssets('sheets/icons.plist');
  const director = CCDirector.get();
  director.replaceScene(new MainMenu());
  for (let i = 0; i < 9; i++) director.step(0.1); // Until a mascot is in the air.
});
