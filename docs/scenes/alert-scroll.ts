import { FLAlertLayer } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 220, () => {
  const rules = Array.from({ length: 12 }, (_, index) => `<cy>${index + 1}.</c> Be kind to other players.`);
  FLAlertLayer.create('Rules', rules.join('\n'), 'Leave', 'Agree').show();
});
