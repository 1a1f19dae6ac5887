import {
  type BlendMode,
  ccc3,
  ccc4,
  CCClippingNode,
  CCClippingRectangleNode,
  CCDrawNode,
  CCLabelBMFont,
  CCLayerGradient,
  CCNode,
  ccp,
  CCPixiNode,
  CCProgressTimer,
  CCScale9Sprite,
  type CCScene,
  CCSprite,
  GameObject,
} from 'cocopix';
import { Graphics } from 'pixi.js';
import { put } from './support.js';

const GEAR = 'GJ_optionsBtn_001.png';
const ARROW = 'GJ_arrow_01_001.png';
const STAR = 'GJ_starsIcon_001.png';

function sprite(name: string, change: (sprite: CCSprite) => void): CCSprite {
  const node = new CCSprite(name);
  change(node);
  return node;
}

function group(...children: CCNode[]): CCNode {
  const node = new CCNode();
  for (const child of children) node.addChild(child);
  return node;
}

/** A gradient whose middle is at its parent's origin. */
function gradient(vector = ccp(0, -1)): CCNode {
  const layer = new CCLayerGradient(ccc3(255, 220, 65), ccc4(255, 60, 140, 200), vector);
  layer.setContentSize(64, 56);
  layer.setPosition(-32, -28);
  return layer;
}

function family(cascades: boolean): CCNode {
  return sprite(GEAR, (parent) => {
    put(parent, new CCSprite(STAR), 8, 36, -1);
    put(parent, new CCSprite(STAR), 38, 10, 1);
    parent.setCascadeColorEnabled(cascades);
    parent.setCascadeOpacityEnabled(cascades);
    parent.setColor(255, 90, 90);
    parent.setOpacity(170);
  });
}

function panel(width: number, height: number): CCNode {
  const node = new CCScale9Sprite('GJ_square01.png');
  node.setContentSize(width, height);
  return node;
}

function shapes(): CCNode {
  const node = new CCDrawNode();
  node.drawPolygon([ccp(-34, 0), ccp(-4, 0), ccp(-18, 10), ccp(-18, 32)], ccc3(255, 220, 65), 1, ccc3(0, 0, 0));
  node.drawCircle(ccp(18, 16), 14, ccc4(255, 255, 255, 90), 1, ccc3(255, 255, 255));
  node.drawSegment(ccp(2, -26), ccp(32, -12), 3, ccc3(64, 227, 72));
  node.drawRect({ x: -34, y: -28, width: 16, height: 18 }, ccc3(255, 60, 140));
  node.drawDot(ccp(-8, -14), 5, ccc3(0, 255, 255));
  return node;
}

function timer(type: 'radial' | 'bar'): CCNode {
  const node = new CCProgressTimer(GEAR);
  node.setType(type);
  if (type === 'bar') node.setMidpoint(ccp(0, 0));
  node.setBarChangeRate(ccp(0, 1));
  node.setPercentage(65);
  return node;
}

function clip(alphaThreshold: number, inverted: boolean): CCNode {
  const node = new CCClippingNode(sprite(STAR, (stencil) => stencil.setScale(1.8)));
  node.setAlphaThreshold(alphaThreshold);
  node.setInverted(inverted);
  node.addChild(gradient());
  return node;
}

function nestedClip(): CCNode {
  const box = new CCClippingRectangleNode({ width: 44, height: 44 });
  box.setAnchorPoint(0.5, 0.5);
  box.setRotation(20);
  put(box, clip(0.5, true), 22, 22);
  return box;
}

function blended(mode: BlendMode): CCNode {
  return group(
    gradient(),
    sprite(GEAR, (node) => node.setBlendMode(mode)),
  );
}

function piece(): CCNode {
  const node = new GameObject('square02b_small.png');
  node.setObjectColor(ccc3(20, 30, 70));
  node.addColorSprite('pageDot_001.png');
  node.setChildColor(ccc3(64, 227, 72));
  node.addGlow('loadingCircle.png').setScale(0.9);
  node.setGlowColor(ccc3(255, 160, 0));
  return node;
}

function hostedBetweenSprites(): CCNode {
  const node = new CCNode();
  put(node, new CCSprite(GEAR), -12, 12);
  put(
    node,
    new CCPixiNode(new Graphics().rect(0, 0, 44, 34).fill(0xe91e63).rect(6, 4, 32, 6).fill(0xffffff)),
    -18,
    -20,
  );
  put(node, new CCSprite(STAR), 22, -18);
  return node;
}

/** Each kind of node that draws, in a grid of six by four. */
export function drawing(scene: CCScene): void {
  const cells = [
    sprite(ARROW, (node) => node.setID('subject')),
    sprite(ARROW, (node) => node.setRotation(30)),
    sprite(ARROW, (node) => node.setSkewX(25)),
    sprite(ARROW, (node) => node.setFlipX(true)),
    sprite('GJ_likesIcon_001.png', (node) => {
      node.setFlipY(true);
      node.setScale(2, 1.5);
    }),
    sprite(GEAR, (node) => node.setColor(90, 200, 255)),

    family(true),
    family(false),
    panel(70, 50),
    panel(16, 60),
    gradient(ccp(1, 1)),
    shapes(),

    timer('radial'),
    timer('bar'),
    clip(1, false),
    clip(0.5, false),
    clip(0.5, true),
    nestedClip(),

    blended('add'),
    blended('multiply'),
    blended('screen'),
    piece(),
    hostedBetweenSprites(),
    new CCLabelBMFont('Text that wraps, AV', 'chatFont.fnt', 70, 'right'),
  ];
  cells.forEach((node, i) => put(scene, group(node), 40 + (i % 6) * 80, 280 - Math.floor(i / 6) * 80));
}
