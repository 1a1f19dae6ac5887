import { CCFadeOut, CCLayer, CCMoveBy, CCNode, CCRemoveSelf, CCSequence, CCSpawn, type CCSprite } from 'cocopix';
import type { Level } from '../app/levels.js';
import { saved } from '../app/save.js';
import { playEffect } from '../app/sound.js';
import { coin, mascotFrame, sprite } from '../parts/pieces.js';

export const SECONDS = 10;
const GRAVITY = 1100;
const HOP_SPEED = 400;
const REST = 15;
const REACH = 26;

/** The game itself: a mascot that hops, and coins that come towards it. Its origin is on the ground under the mascot. */
export class Course extends CCLayer {
  time = 0;
  score = 0;
  readonly #hero = sprite(mascotFrame(saved.mascot));
  readonly #track = CCNode.create();
  readonly #coins = new Set<CCSprite>();
  readonly #speed: number;
  readonly #onHop: () => void;
  #rise = 0;
  #hops = 0;

  constructor({ heights, speed }: Level, onHop: () => void) {
    super();
    this.#speed = speed;
    this.#onHop = onHop;
    heights.split('').forEach((digit, index) => {
      const piece = coin(0.8);
      piece.setPosition(speed * (1 + ((SECONDS - 1) * index) / heights.length), REST + 3 + 13 * Number(digit));
      this.#coins.add(piece);
      this.#track.addChild(piece);
    });
    this.#hero.setPositionY(REST);
    this.addChild(this.#track);
    this.addChild(this.#hero);
    this.setTouchEnabled(true);
    this.setKeyboardEnabled(true);
  }

  override ccTouchBegan(): boolean {
    this.#hop();
    return true;
  }

  override keyDown(key: string, { repeat, code }: { repeat: boolean; code: string }): boolean {
    if (key !== ' ' && key !== 'ArrowUp' && code !== 'GamepadEnter') return false;
    if (!repeat) this.#hop();
    return true;
  }

  advance(dt: number): void {
    this.time += dt;
    const distance = this.time * this.#speed;
    this.#track.setPositionX(-distance);

    const y = Math.max(REST, this.#hero.getPositionY() + (this.#rise - (GRAVITY * dt) / 2) * dt);
    this.#rise -= GRAVITY * dt;
    if (y === REST) this.#rise = this.#hops = 0;
    this.#hero.setPositionY(y);
    this.#hero.setRotation(y === REST ? 0 : this.#hero.getRotation() + 495 * dt);

    for (const piece of this.#coins) {
      if (Math.hypot(piece.getPositionX() - distance, piece.getPositionY() - y) < REACH) this.#collect(piece);
    }
  }

  #hop(): void {
    this.#onHop();
    if (this.#hops++ < 2) this.#rise = HOP_SPEED;
  }

  #collect(piece: CCSprite): void {
    this.#coins.delete(piece);
    playEffect('coin.wav', 1 + 0.03 * this.score++);
    const vanish = CCSpawn.create(CCMoveBy.create(0.3, 0, 40), CCFadeOut.create(0.3));
    piece.runAction(CCSequence.create(vanish, CCRemoveSelf.create()));
  }
}
