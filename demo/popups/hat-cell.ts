import { addTooltip, type CCNode, CCSprite, Column, makeDraggable, Row } from 'cocopix';
import { frame } from 'virtual:cocopix';
import { type Hat, hatFrame } from '../app/hats.js';
import { label, sprite } from '../parts/pieces.js';

export interface Offer {
  hat: Hat;
  status: 'For sale' | 'Owned' | 'Worn';
}

/** Fills an empty cell of the shop's grid. */
export function showOffer(cell: CCNode, { hat, status }: Offer): void {
  const tag =
    status === 'For sale'
      ? [sprite(frame('coin_01.png'), 0.42), label(`${hat.price}`, 0.4)]
      : [label(status, 0.45, 'goldFont.fnt')];
  cell.addChildAtPosition(
    Column.create({ gap: 2 }, [new CCSprite(hatFrame(hat.id)), Row.create({ gap: 2 }, tag)]),
    'center',
  );
  cell.set({
    id: `hat-${hat.id}`,
    accessibleName: `${hat.name}, ${status === 'For sale' ? `${hat.price} coins` : status.toLowerCase()}`,
  });
  addTooltip(cell, `${hat.name}: ${hat.story}`);
  makeDraggable(cell, { data: hat, preview: () => sprite(hatFrame(hat.id), 1.5) });
}
