import { CCLayer, CCMenuItemSpriteExtra, CCNode, CCScene } from 'cocopix';

/** A subclass whose lifecycle calls are written to a log, each before its base method runs. */
function logging(Base: typeof CCNode) {
  return class extends Base {
    log: string[];
    constructor(id: string, log: string[]) {
      super();
      this.setID(id);
      this.log = log;
    }
    override onEnter() {
      this.log.push(`${this.getID()} enter`);
      super.onEnter();
    }
    override onEnterTransitionDidFinish() {
      this.log.push(`${this.getID()} settle`);
      super.onEnterTransitionDidFinish();
    }
    override onExitTransitionDidStart() {
      this.log.push(`${this.getID()} leave`);
      super.onExitTransitionDidStart();
    }
    override onExit() {
      this.log.push(`${this.getID()} exit`);
      super.onExit();
    }
    override cleanup() {
      this.log.push(`${this.getID()} cleanup`);
      super.cleanup();
    }
  };
}

export const LoggingNode = logging(CCNode);
export const LoggingScene = logging(CCScene);

/** A layer that claims every touch, and logs what it hears. */
export class TouchProbe extends CCLayer {
  log: string[];
  claims = true;
  constructor(id: string, log: string[], priority = 0) {
    super();
    this.setID(id);
    this.log = log;
    this.setTouchPriority(priority);
    this.setTouchEnabled(true);
  }
  override ccTouchBegan(_touch) {
    this.log.push(`${this.getID()} began`);
    return this.claims;
  }
  override ccTouchMoved(_touch) {
    this.log.push(`${this.getID()} moved`);
  }
  override ccTouchEnded(_touch) {
    this.log.push(`${this.getID()} ended`);
  }
  override ccTouchCancelled(_touch) {
    this.log.push(`${this.getID()} cancelled`);
  }
}

export function box(width = 40, height = 40) {
  const node = CCNode.create();
  node.setContentSize(width, height);
  return node;
}

/** A 40x40 menu item that logs its ID when it fires. */
export function item(id: string, log: string[], x = 0, y = 0) {
  const made = CCMenuItemSpriteExtra.create(box(), () => log.push(id));
  made.setID(id);
  made.setPosition(x, y);
  return made;
}

/** Builds one node of a recorded transform chain. */
export function applyRecorded(node, { size, anchor, ignoreAnchor, position, scale, rotation, skew }) {
  node.setContentSize(size[0], size[1]);
  node.setAnchorPoint(anchor[0], anchor[1]);
  node.ignoreAnchorPointForPosition(ignoreAnchor);
  node.setPosition(position[0], position[1]);
  node.setScale(scale[0], scale[1]);
  node.setRotationX(rotation[0]);
  node.setRotationY(rotation[1]);
  node.setSkewX(skew[0]);
  node.setSkewY(skew[1]);
  return node;
}
