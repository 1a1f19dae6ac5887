import { ccc3, type CCScene, LoadingSpinner, Notification, ProgressBar } from 'cocopix';
import { put } from './support.js';

/** Progress bars, spinners and a toast. */
export function status(scene: CCScene): void {
  put(scene, new ProgressBar({ progress: 64, showLabel: true }), 200, 280);
  put(scene, new ProgressBar({ progress: 100, fillColor: ccc3(255, 160, 0) }), 200, 245);
  put(scene, new ProgressBar({ style: 'solid', width: 260, progress: 37.5, precision: 1, showLabel: true }), 200, 205);
  put(scene, new LoadingSpinner(56), 150, 140);
  put(scene, new LoadingSpinner(30, { blendMode: 'normal' }), 250, 140);
  new Notification('Level saved', { icon: 'success', time: 10 }).show();
}
