import { FLAlertLayer } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 180, () => {
  FLAlertLayer.create(
    'Delete level',
    'Delete <cy>Sky Steps</c>?\nThis <cr>cannot be undone</c>.',
    'Keep',
    'Delete',
  ).show();
});
