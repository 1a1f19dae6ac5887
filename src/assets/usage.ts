import type { CCSpriteFrame } from './sprite-frame.js';

/** Each lists frames that nodes show. The director adds one for its scenes; the `removeUnused` methods ask them. */
export const frameUsers = /* @__PURE__ */ new Set<() => Iterable<CCSpriteFrame>>();

export function framesInUse(): Set<CCSpriteFrame> {
  return new Set([...frameUsers].flatMap((list) => [...list()]));
}
