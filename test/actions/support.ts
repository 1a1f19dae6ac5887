import { type CCAction, CCNode } from 'cocopix';
import { useStage } from '../support/stage.js';

/** A fresh stage for each test, with short ways to put nodes and actions on it. */
export function useActions() {
  const stage = useStage();
  function node<N extends CCNode = CCNode>(made: N = new CCNode() as N): N {
    stage.scene.addChild(made);
    return made;
  }
  /** Runs an action and takes its first frame, which shows t = 0. */
  function start<N extends CCNode = CCNode>(action: CCAction, target: N = node<N>()): N {
    target.runAction(action);
    stage.step(0);
    return target;
  }
  return { stage, node, start };
}

export function stateOf(node: CCNode): Record<string, number> {
  return {
    ...node.getPosition(),
    ...node.getColor(),
    scaleX: node.getScaleX(),
    scaleY: node.getScaleY(),
    rotation: node.getRotationX(),
    rotationY: node.getRotationY(),
    skewX: node.getSkewX(),
    skewY: node.getSkewY(),
    opacity: node.getOpacity(),
    visible: Number(node.isVisible()),
  };
}
