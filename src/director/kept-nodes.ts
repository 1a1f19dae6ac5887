import { guard } from '../diagnostics/report.js';
import { lifeOf } from '../scene/kit.js';
import type { CCNode } from '../scene/node.js';
import type { CCScene } from '../scene/scene.js';

/** Moves a node to another scene with all that it has started, and with its anchor. */
function carry(node: CCNode, scene: CCScene): void {
  node.removeFromParent(false);
  node.$body.arrangement?.carryAnchorTo(scene.$body);
  scene.addChild(node);
}

/** The nodes that move to each new scene. */
export class KeptNodes extends Set<CCNode> {
  carryTo(scene: CCScene): void {
    for (const node of this) {
      if (lifeOf(node).isCleaned) this.delete(node);
      else if (node.getParent() !== scene) guard(() => carry(node, scene));
    }
  }
}
