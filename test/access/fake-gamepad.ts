/** Runs in a page. Gives it `pad`, a standard gamepad, and `plug(isIn)`. */
export function installGamepad() {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false }));
  const pad = { connected: false, mapping: 'standard', axes: [0, 0, 0, 0], buttons, polls: 0 };
  navigator.getGamepads = () => (pad.polls++, [null, pad.connected ? (pad as never) : null]);
  const plug = (isIn: boolean) => {
    pad.connected = isIn;
    dispatchEvent(new Event(isIn ? 'gamepadconnected' : 'gamepaddisconnected'));
  };
  Object.assign(globalThis, { pad, plug });
}
