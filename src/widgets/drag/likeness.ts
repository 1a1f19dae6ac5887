import { Mesh, MeshPart } from '../../render/mesh.js';
import { bodyOf, childrenOf, presize, setDrawing, transformOf } from '../../scene/kit.js';
import { CCNode } from '../../scene/node.js';

/** A label draws its next text into the same mesh, so the mesh is copied. */
function copyOf(mesh: Mesh): Mesh {
  const copy = Object.assign(new Mesh(), { corners: mesh.corners.slice(), count: mesh.count, hasField: mesh.hasField });
  for (const part of mesh.parts) copy.parts.push(Object.assign(new MeshPart(part.source), part));
  return copy;
}

function copyTree(node: CCNode): CCNode {
  const [body, copy] = [bodyOf(node), new CCNode()];
  const { width, height } = transformOf(node);
  presize(copy, { width, height });
  // What a clip draws is its mask.
  if (body.drawing && !body.clip) setDrawing(copy, copyOf(body.drawing.meshFor(width, height)));
  bodyOf(copy).blendMode = body.blendMode;
  copy.setCascadeColorEnabled(false);
  copy.setCascadeOpacityEnabled(false);
  copy.setColor(node.getDisplayedColor());
  copy.setOpacity(node.getDisplayedOpacity());
  for (const child of childrenOf(node).filter((each) => each.isVisible())) {
    const part = copyTree(child);
    const { x, y, anchorX, anchorY, ignoresAnchor, scaleX, scaleY, rotationX, rotationY, skewX, skewY } =
      transformOf(child);
    part.ignoreAnchorPointForPosition(ignoresAnchor);
    part.set({
      position: { x, y },
      anchorPoint: { x: anchorX, y: anchorY },
      scaleX,
      scaleY,
      rotationX,
      rotationY,
      skewX,
      skewY,
    });
    copy.addChild(part, child.getZOrder());
  }
  return copy;
}

/** A still picture of a node and its descendants, anchored at its centre, as large and as turned as they are in the window. */
export function likenessOf(node: CCNode): CCNode {
  const { a, b, c, d } = node.nodeToWorldTransform();
  const { pulse } = transformOf(node);
  const scaleX = Math.hypot(a, b);
  return copyTree(node).set({
    anchorPoint: { x: 0.5, y: 0.5 },
    scaleX: scaleX / pulse,
    scaleY: (a * d - b * c) / (scaleX || 1) / pulse,
    rotation: (-Math.atan2(b, a) * 180) / Math.PI,
  });
}
