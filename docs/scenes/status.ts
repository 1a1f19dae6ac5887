import { LoadingSpinner, Notification, ProgressBar, ccp } from 'cocopix';
import { picture } from './_page.js';

await picture(400, 150, (scene) => {
  scene.addChildAtPosition(new ProgressBar({ progress: 64, showLabel: true }), 'top-left', ccp(20, -28), ccp(0, 0.5));
  const solid = new ProgressBar({ style: 'solid', width: 260, progress: 37.5, precision: 1, showLabel: true });
  scene.addChildAtPosition(solid, 'top-left', ccp(20, -62), ccp(0, 0.5));
  scene.addChildAtPosition(new LoadingSpinner(56), 'top-right', ccp(-55, -45));
  new Notification('Level saved', 'success').show();
});
