import { ccc3, type ccColor3B, CCNode, type CCSize, CCSprite, CCTintTo } from 'cocopix';
import { fitToWindow } from '../app/orientation.js';
import { isCalm } from '../app/save.js';

const SKY_TILE = 256;
const GROUND_TILE = 64;

/** A colour on its way to black (0) or white (255). */
function mix({ r, g, b }: ccColor3B, target: number, share: number): ccColor3B {
  const channel = (value: number) => Math.round(value + (target - value) * share);
  return ccc3(channel(r), channel(g), channel(b));
}

/** Covers `size` with tiles from y = 0, upwards (1) or downwards (-1), with a spare column to scroll into. */
function tile(parent: CCNode, name: string, side: number, size: CCSize, direction: 1 | -1): void {
  parent.removeAllChildren();
  for (let x = 0; x < size.width + side; x += side) {
    for (let y = 0; y < size.height; y += side) {
      const piece = new CCSprite(name);
      piece.setPosition(x + side / 2, direction * (y + side / 2));
      parent.addChild(piece);
    }
  }
}

/** A sky and a ground in one colour, which scroll at different speeds. */
export class Backdrop extends CCNode {
  /** Its origin is the left end of the ground's surface. Add what stands on the ground. */
  readonly floor = CCNode.create();
  /** The ground's speed, in points a second. */
  speed = 30;
  readonly #gradient = new CCSprite('GJ_gradientBG.png');
  readonly #sky = CCNode.create();
  readonly #ground = CCNode.create();

  constructor(color: ccColor3B) {
    super();
    const line = new CCSprite('groundLine.png');
    this.#gradient.setAnchorPoint(0, 0);
    for (const child of [this.#gradient, this.#sky, this.floor]) this.addChild(child);
    this.floor.addChild(this.#ground);
    this.floor.addChild(line);
    for (const [node, shade] of this.#shades(color)) node.setColor(shade);

    fitToWindow(this, ({ width, height }) => {
      const groundHeight = Math.round(height * 0.24);
      this.#gradient.setScaleX(width / this.#gradient.getContentWidth());
      this.#gradient.setScaleY(height / this.#gradient.getContentHeight());
      tile(this.#sky, 'backdropTile.png', SKY_TILE, { width, height }, 1);
      tile(this.#ground, 'groundTile.png', GROUND_TILE, { width, height: GROUND_TILE }, -1);
      this.#ground.setScale(groundHeight / GROUND_TILE);
      this.floor.setPositionY(groundHeight);
      line.setPositionX(width / 2);
      line.setScaleX(width / line.getContentWidth());
    });
    this.scheduleUpdate();
  }

  tintTo(color: ccColor3B): void {
    for (const [node, shade] of this.#shades(color)) {
      node.stopAllActions();
      node.runAction(CCTintTo.create(0.3, shade));
    }
  }

  override update(dt: number): void {
    if (isCalm()) return;
    this.#sky.setPositionX((this.#sky.getPositionX() - 0.2 * this.speed * dt) % SKY_TILE);
    const period = GROUND_TILE * this.#ground.getScale();
    this.#ground.setPositionX((this.#ground.getPositionX() - this.speed * dt) % period);
  }

  #shades(color: ccColor3B): [CCNode, ccColor3B][] {
    return [
      [this.#gradient, color],
      [this.#sky, mix(color, 255, 0.4)],
      [this.#ground, mix(color, 0, 0.4)],
    ];
  }
}
