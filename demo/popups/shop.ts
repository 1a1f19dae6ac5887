import { computed, signal } from '@preact/signals-core';
import {
  addTooltip,
  Button,
  ccc3,
  type CCNode,
  ccp,
  CCParticleSystemQuad,
  Column,
  Dropdown,
  GridView,
  makeDropTarget,
  Notification,
  Row,
  Scrollbar,
  SpacerNode,
  TextArea,
} from 'cocopix';
import { type Hat, hats } from '../app/hats.js';
import { isPortrait } from '../app/orientation.js';
import { coins, earn, owned, payFor, wear, worn } from '../app/purse.js';
import { order } from '../app/server.js';
import { playEffect } from '../app/sound.js';
import { mascot } from '../parts/mascot.js';
import { Page } from '../parts/page.js';
import { coin, iconButton, label, sprite, well } from '../parts/pieces.js';
import { type Offer, showOffer } from './hat-cell.js';

const GIFT = 25;
const STARS = {
  picture: 'GJ_starsIcon_001.png',
  speed: 130,
  speedVar: 70,
  gravity: ccp(0, -220),
  startSize: 20,
  endSize: 0,
  endColor: ccc3(255, 255, 255),
  endSpinVar: 360,
  decorative: true,
};
const owns = (hat: Hat) => owned.value.includes(hat.id);

const SORTS: Record<string, (a: Hat, b: Hat) => number> = {
  'Lowest price': (a, b) => a.price - b.price,
  'Highest price': (a, b) => b.price - a.price,
  Name: (a, b) => a.name.localeCompare(b.name),
  'Mine first': (a, b) => Number(owns(b)) - Number(owns(a)),
};

export default class Shop extends Page {
  readonly #sort = signal(0);
  readonly #chosen = signal(hats[0]!);
  readonly #isBuying = signal(false);
  readonly #mascot = mascot(2);

  constructor() {
    super('Hat shop', { background: 'GJ_square04.png' });
    const { width, height } = this.body.getContentSize();
    const parts = isPortrait()
      ? Column.create({ gap: 6 }, [this.#fittingRoom(width, 116), this.#shelves(width, height - 156)])
      : Row.create({ gap: 6 }, [this.#fittingRoom(136, height - 34), this.#shelves(width - 142, height - 34)]);
    this.body.addChildAtPosition(Column.create({ gap: 6 }, [this.#header(width), parts]), 'center');
  }

  #header(width: number): CCNode {
    const gift = iconButton(sprite('GJ_plusBtn_001.png', 0.55), 'Free coins', () => earn(GIFT));
    addTooltip(gift, `Take ${GIFT} free coins. Levels pay too!`);
    const count = label('', 0.55).set({
      id: 'coins',
      string: computed(() => `${coins.value}`),
      accessibleName: computed(() => `${coins.value} coins`),
    });
    const sort = Dropdown.create(Object.keys(SORTS), (index) => (this.#sort.value = index));
    sort.set({ id: 'sort', accessibleName: 'Sort', neighbors: { left: gift } });
    gift.setNeighbors({ right: sort });
    return Row.create({ width, height: 28, gap: 6 }, [gift, coin(0.7), count, SpacerNode.create(), sort]);
  }

  #shelves(width: number, height: number): CCNode {
    const offers = computed(() =>
      hats
        .toSorted(Object.values(SORTS)[this.#sort.value])
        .map((hat): Offer => ({ hat, status: hat.id === worn.value ? 'Worn' : owns(hat) ? 'Owned' : 'For sale' })),
    );
    const grid = new GridView<Offer>([], {
      width: width - 12,
      height,
      cellWidth: 54,
      cellHeight: 60,
      key: ({ hat }) => hat.id,
      updateCell: showOffer,
      onActivate: ({ hat }) => (this.#chosen.value = hat),
    }).set({
      id: 'hats',
      accessibleName: 'Hats',
      items: offers,
      selectedIndex: computed(() => offers.value.findIndex(({ hat }) => hat === this.#chosen.value)),
    });
    return well(width, height, [Row.create([grid, Scrollbar.create(grid)])]);
  }

  #fittingRoom(width: number, height: number): CCNode {
    const action = computed(() => {
      const hat = this.#chosen.value;
      // The button is disabled only in the next frame, and a second tap may come before that.
      if (this.#isBuying.value) return { caption: 'Buying...', run: () => {} };
      if (!owns(hat)) return { caption: `Buy for ${hat.price}`, run: () => this.#buy(hat) };
      return hat.id === worn.value
        ? { caption: 'Take off', run: () => wear(null) }
        : { caption: 'Wear', run: () => wear(hat) };
    });
    const button = Button.create('', () => action.value.run(), { width: 112, height: 28, scale: 0.6 }).set({
      id: 'action',
      string: computed(() => action.value.caption),
      enabled: computed(() => !this.#isBuying.value),
    });
    const name = label('', 0.6, 'goldFont.fnt').set({ id: 'chosen', string: computed(() => this.#chosen.value.name) });
    const hint = TextArea.create('Drag one of your hats\nonto the mascot.', { scale: 0.65, alignment: 'center' });

    const stand = Column.create({ width: 110, height: 106, justify: 'end', padding: 2 }, [this.#mascot]);
    stand.set({ id: 'mascot', accessibleName: 'Mascot' });
    makeDropTarget<Hat>(stand, { onDrop: (hat) => this.#tryOn(hat) });
    const Line = isPortrait() ? Row : Column;
    return well(width, height, [Line.create({ gap: 4 }, [stand, Column.create({ gap: 5 }, [hint, name, button])])]);
  }

  #tryOn(hat: Hat): boolean {
    this.#chosen.value = hat;
    if (owns(hat)) wear(hat);
    else say(`Buy the ${hat.name} first.`, 'error');
    return owns(hat);
  }

  /** Nothing is paid until the server agrees. Closing the shop calls the order off. */
  async #buy(hat: Hat): Promise<void> {
    this.#isBuying.value = true;
    try {
      const refusal = await this.wait(order(hat, coins.value, this.getAbortSignal()));
      if (refusal) return say(`${refusal} Nothing was paid.`, 'error');
      payFor(hat);
      say(`The ${hat.name} is yours!`, 'success');
      CCParticleSystemQuad.burst(this, this.#mascot.convertToWorldSpace(ccp(15, 30)), STARS).setID('stars');
    } finally {
      this.#isBuying.value = false;
    }
  }
}

let toast: Notification | undefined;

/** Toasts wait for each other, so the one before has to make way. */
function say(text: string, icon: 'success' | 'error'): void {
  playEffect(`${icon}.wav`);
  toast?.cancel();
  toast = Notification.create(text, { icon, time: 2, background: 'GJ_square05.png' });
  toast.show();
}
