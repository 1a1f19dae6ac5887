import { type CCNode, ccp } from 'cocopix';
import { hatFrame } from '../app/hats.js';
import { worn } from '../app/purse.js';
import { saved } from '../app/save.js';
import { mascotFrame, sprite } from './pieces.js';

/** The player's mascot, in whichever hat it wears. */
export function mascot(scale = 1): CCNode {
  const body = sprite(mascotFrame(saved.mascot), scale);
  body.watch(worn, (id) => {
    body.removeAllChildren();
    if (id) body.addChildAtPosition(sprite(hatFrame(id)).set({ id: `wears-${id}` }), 'top', ccp(0, 8.5));
  });
  return body;
}
