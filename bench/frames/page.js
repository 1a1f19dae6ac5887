// What the three engines' pages share: where things go (y down), and how a scene is timed.

export const SIDE = 256;
export const DT = 1 / 60;
export const GROUPS = 100;
export const BUTTON = { width: 36, height: 14 };
/** A cocopix button sets its caption this far above the middle. */
export const CAPTION_Y = -0.45;

export const xOf = (i) => 4 + ((i * 37) % 248);
export const yOf = (i) => 4 + ((i * 101 + (i >> 8) * 7) % 248);
export const textOf = (i, frame) => `Score: ${10_000 + ((i * 31 + frame * 7) % 90_000)}`;

/**
 * Hands an engine's scenes to the runner. A scene gives `frame(index)`, which is timed, and `end()`. It may also give
 * `after(index)` for what follows a frame untimed, `pose()` to draw the picture to compare, and `result()`.
 */
export function expose(canvas, scenes) {
  const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
  const pixels = new Uint8Array(SIDE * SIDE * 4);
  const drawElements = gl.drawElements.bind(gl);
  let draws = 0;
  gl.drawElements = (mode, count, type, offset) => (draws++, drawElements(mode, count, type, offset));
  let scene;
  let index = 0;

  Object.assign(globalThis, {
    sceneNames: Object.keys(scenes),
    openScene(name, count) {
      scene = scenes[name](count);
      index = 0;
    },
    /** Gives each frame's milliseconds. The GPU's work is drained outside the timer. `mark` is called round each frame. */
    run(frames, mark) {
      const times = [];
      draws = 0;
      for (const end = index + frames; index < end; index++) {
        mark?.();
        const start = performance.now();
        scene.frame(index);
        times.push(performance.now() - start);
        mark?.();
        scene.after?.(index);
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      }
      return { times, draws };
    },
    closeScene() {
      scene.pose();
      gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      const result = scene.result?.();
      scene.end();
      scene = undefined;
      return { picture: btoa(Array.from(pixels, (byte) => String.fromCharCode(byte)).join('')), result };
    },
  });
}

/** Sends what a browser sends for a mouse button, at the place of one of `count` buttons. */
function mouse(type, frame, count) {
  const target = (frame * 577) % count;
  const init = { clientX: xOf(target), clientY: yOf(target), bubbles: true, cancelable: true, view: window };
  const buttons = type.endsWith('down') ? 1 : 0;
  const pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true };
  return type.startsWith('pointer')
    ? new PointerEvent(type, { ...init, ...pointer, buttons })
    : new MouseEvent(type, { ...init, buttons });
}

/** The scene of presses: only the event of going down is timed. */
export function presses(canvas, family, count, { draw, end, hits }) {
  let event = mouse(`${family}down`, 0, count);
  draw();
  return {
    frame: () => canvas.dispatchEvent(event),
    after(frame) {
      canvas.dispatchEvent(mouse(`${family}up`, frame, count));
      event = mouse(`${family}down`, frame + 1, count);
    },
    pose: draw,
    result: () => hits.length,
    end,
  };
}
