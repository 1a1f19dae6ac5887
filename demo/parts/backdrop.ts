import { ccc3, type ccColor3B, CCNode, CCSprite, CCTintTo, TiledSprite } from 'cocopix';
import { fitToWindow } from '../app/orientation.js';

const GROUND_TILE = 64;

/** A colour on its way to black (0) or white (255). */
function mix({ r, g, b }: ccColor3B, target: number, share: number): ccColor3B {
  const channel = (value: number) => Math.round(value + (target - value) * share);
  return ccc3(channel(r), channel(g), channel(b));
}

/** A sky and a ground in one colour, which scroll at different speeds. */
export class Backdrop extends CCNode {
  /** Its origin is the left end of the ground's surface. Add what stands on the ground. */
  readonly floor = CCNode.create();
  readonly #gradient = new CCSprite('GJ_gradientBG.png');
  readonly #sky = new TiledSprite('backdropTile.png');
  readonly #ground = new TiledSprite('groundTile.png');

  constructor(color: ccColor3B) {
    super();
    const line = new CCSprite('groundLine.png');
    for (const node of [this.#gradient, this.#sky]) node.setAnchorPoint(0, 0);
    this.#ground.setAnchorPoint(0, 1);
    for (const child of [this.#gradient, this.#sky, this.floor]) this.addChild(child);
    this.floor.addChild(this.#ground);
    this.floor.addChild(line);
    for (const [node, shade] of this.#shades(color)) node.setColor(shade);

    fitToWindow(this, ({ width, height }) => {
      const groundHeight = Math.round(height * 0.24);
      this.#gradient.setScaleX(width / this.#gradient.getContentWidth());
      this.#gradient.setScaleY(height / this.#gradient.getContentHeight());
      this.#sky.setContentSize(width, height);
      this.#ground.setContentSize(width, groundHeight);
      this.#ground.setTileScale(groundHeight / GROUND_TILE);
      this.floor.setPositionY(groundHeight);
      line.setPositionX(width / 2);
      line.setScaleX(width / line.getContentWidth());
    });
    this.speed = 30;
  }

  /** The ground's speed, in points a second. */
  set speed(speed: number) {
    this.#sky.setScrollSpeed(-0.2 * speed, 0);
    this.#ground.setScrollSpeed(-speed, 0);
  }

  tintTo(color: ccColor3B): void {
    for (const [node, shade] of this.#shades(color)) {
      node.stopAllActions();
      node.runAction(CCTintTo.create(0.3, shade));
    }
  }

  #shades(color: ccColor3B): [CCNode, ccColor3B][] {
    return [
      [this.#gradient, color],
      [this.#sky, mix(color, 255, 0.4)],
      [this.#ground, mix(color, 0, 0.4)],
    ];
  }
}
