import {
  ccc3,
  ccc4,
  CCClippingNode,
  CCDrawNode,
  CCLabelBMFont,
  CCLayerGradient,
  type CCNode,
  ccp,
  CCPixiNode,
  CCProgressTimer,
  CCScale9Sprite,
  CCSprite,
  GameObject,
} from 'cocopix';
import { Graphics } from 'pixi.js';
import { picture } from './_page.js';

function gradient(width: number, height: number): CCNode {
  const layer = CCLayerGradient.create(ccc3(255, 220, 65), ccc3(255, 60, 140));
  layer.setContentSize(width, height);
  layer.setPosition(-width / 2, -height / 2);
  return layer;
}

function panel(): CCNode {
  const node = CCScale9Sprite.create('GJ_square01.png');
  node.setContentSize(90, 56);
  return node;
}

function shapes(): CCNode {
  const node = CCDrawNode.create();
  const star = Array.from({ length: 10 }, (_, i) => {
    const radius = i % 2 === 0 ? 26 : 11;
    return ccp(radius * Math.sin((i * Math.PI) / 5) - 22, radius * Math.cos((i * Math.PI) / 5));
  });
  node.drawPolygon(star, ccc3(255, 220, 65), 1, ccc3(0, 0, 0));
  node.drawCircle(ccp(28, 12), 14, ccc4(255, 255, 255, 90), 1, ccc3(255, 255, 255));
  node.drawSegment(ccp(8, -22), ccp(46, -12), 3, ccc3(64, 227, 72));
  return node;
}

function timer(type: 'radial' | 'bar'): CCNode {
  const node = CCProgressTimer.create('GJ_optionsBtn_001.png');
  node.setType(type);
  if (type === 'bar') node.setMidpoint(ccp(0, 0));
  node.setBarChangeRate(ccp(0, 1));
  node.setPercentage(65);
  return node;
}

function clip(inverted: boolean): CCNode {
  const node = CCClippingNode.create(new CCSprite('GJ_starsIcon_001.png'));
  node.getStencil()!.setScale(2);
  node.setAlphaThreshold(0.5);
  node.setInverted(inverted);
  node.addChild(gradient(96, 56));
  return node;
}

function piece(): CCNode {
  const node = GameObject.create('square02b_small.png');
  node.setScale(1.4);
  node.setObjectColor(ccc3(20, 30, 70));
  node.addColorSprite('pageDot_001.png');
  node.setChildColor(ccc3(64, 227, 72));
  node.addGlow('loadingCircle.png').setScale(0.7);
  node.setGlowColor(ccc3(255, 160, 0));
  return node;
}

function hosted(): CCNode {
  const node = CCPixiNode.create(
    new Graphics().roundRect(0, 0, 60, 46, 10).fill(0xe91e63).rect(10, 8, 40, 8).fill(0xffffff),
  );
  node.setAnchorPoint(0.5, 0.5);
  return node;
}

await picture(560, 200, (scene) => {
  const cells: [string, CCNode][] = [
    ['CCSprite', new CCSprite('GJ_optionsBtn_001.png')],
    ['CCScale9Sprite', panel()],
    ['CCLayerGradient', gradient(90, 56)],
    ['CCDrawNode', shapes()],
    ['GameObject', piece()],
    ['Radial timer', timer('radial')],
    ['Bar timer', timer('bar')],
    ['CCClippingNode', clip(false)],
    ['Inverted', clip(true)],
    ['CCPixiNode', hosted()],
  ];
  cells.forEach(([name, node], i) => {
    const [x, y] = [56 + (i % 5) * 112, i < 5 ? 156 : 60];
    node.setPosition(node.getPositionX() + x, node.getPositionY() + y);
    const caption = CCLabelBMFont.create(name, 'chatFont.fnt');
    caption.setScale(0.8);
    caption.setPosition(x, y - 44);
    scene.addChild(node);
    scene.addChild(caption);
  });
});
