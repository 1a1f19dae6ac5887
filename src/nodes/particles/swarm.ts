import type { ParticleSettings } from '../../formats/particles/settings.js';
import { applyTransform, type CCAffineTransform, concatTransforms, invertTransform } from '../../geometry/affine.js';
import {
  AGE,
  AGING,
  ALPHA,
  BLUE,
  GREEN,
  HOME_X,
  HOME_Y,
  MOTION,
  PARTICLE,
  RED,
  SIZE,
  SPIN,
  X,
  Y,
} from '../../render/packing/particle-layout.js';
import { RADIANS } from '../../render/transform.js';
import { OWN_SPACE } from './space.js';

// The numbers of a particle's motion in the gravity mode.
const SPEED_X = MOTION;
const SPEED_Y = MOTION + 1;
const RADIAL = MOTION + 2;
const TANGENTIAL = MOTION + 3;
// The same places in the radius mode. The angle and the radius are each followed by their change in a whole life.
const ANGLE = MOTION;
const RADIUS = MOTION + 2;
const CENTRE_X = MOTION + 4;
const CENTRE_Y = MOTION + 5;

/** Sixty steps of a sixtieth add up to a little less than 1. */
const DEAD = 1 - 1e-5;
/** The value of an end size or an end radius that keeps the one at the start. */
const UNCHANGED = -1;

const toChannel = (value: number): number => Math.min(Math.max(value, 0), 255);

/** The living particles of one system: how they are born, move and die. */
export class Swarm {
  /** It grows as needed, so a high limit costs nothing until it is used. */
  data = new Float32Array(0);
  count = 0;
  /** The matrix from the system's space to the one that the particles stay in. */
  space: CCAffineTransform = OWN_SPACE;
  readonly #settings: Readonly<ParticleSettings>;
  /** The state of the random numbers. In a field it would be put on the heap at each change. */
  readonly #state = new Int32Array(1);

  constructor(settings: Readonly<ParticleSettings>) {
    this.#settings = settings;
  }

  seed(seed: number): void {
    // All the bits of the number count, so that 0.1 and 0.2 are different seeds.
    const [low, high] = new Int32Array(Float64Array.of(seed).buffer);
    this.#state[0] = Math.imul(low!, 0x9e3779b1) ^ high!;
  }

  /** Adds a particle that was born so many seconds ago, unless it has died since. */
  add(seconds: number): void {
    const settings = this.#settings;
    const life = settings.life + settings.lifeVar * this.#random();
    if (life <= seconds || life < 1e-6) return;
    const at = this.count++ * PARTICLE;
    if (at === this.data.length) {
      const old = this.data;
      (this.data = new Float32Array(Math.min(2 * this.count + 62, settings.totalParticles) * PARTICLE)).set(old);
    }
    const { data } = this;
    data[at + AGE] = 0;
    data[at + AGING] = 1 / life;
    data[at + HOME_X] = this.space.tx;
    data[at + HOME_Y] = this.space.ty;
    this.#giveLook(at);
    const angle = (settings.angle + settings.angleVar * this.#random()) * RADIANS;
    if (settings.emitterMode === 'gravity') this.#launch(at, angle);
    else this.#putInOrbit(at, angle, life);
    this.advance(seconds, this.count - 1);
  }

  /** Lets time pass for the particles from `first` on. As in Cocos2d, the last one takes the place of one that dies. */
  advance(seconds: number, first = 0): void {
    const { data } = this;
    const { emitterMode, gravity } = this.#settings;
    const hasGravity = emitterMode === 'gravity';
    const { x: gravityX, y: gravityY } = gravity;
    let end = this.count * PARTICLE;
    for (let at = first * PARTICLE; at < end;) {
      const age = data[at + AGE]! + data[at + AGING]! * seconds;
      if (age >= DEAD) {
        end -= PARTICLE;
        for (let i = 0; i < PARTICLE; i++) data[at + i] = data[end + i]!;
        continue;
      }
      data[at + AGE] = age;
      if (hasGravity) {
        const x = data[at + X]!;
        const y = data[at + Y]!;
        const radial = data[at + RADIAL]!;
        const tangential = data[at + TANGENTIAL]!;
        let pullX = gravityX;
        let pullY = gravityY;
        if ((radial !== 0 || tangential !== 0) && (x !== 0 || y !== 0)) {
          const inverse = 1 / Math.sqrt(x * x + y * y);
          pullX += (x * radial - y * tangential) * inverse;
          pullY += (y * radial + x * tangential) * inverse;
        }
        const speedX = (data[at + SPEED_X] = data[at + SPEED_X]! + pullX * seconds);
        const speedY = (data[at + SPEED_Y] = data[at + SPEED_Y]! + pullY * seconds);
        data[at + X] = x + speedX * seconds;
        data[at + Y] = y + speedY * seconds;
      } else {
        const angle = data[at + ANGLE]! + data[at + ANGLE + 1]! * age;
        const radius = data[at + RADIUS]! + data[at + RADIUS + 1]! * age;
        data[at + X] = data[at + CENTRE_X]! - Math.cos(angle) * radius;
        data[at + Y] = data[at + CENTRE_Y]! - Math.sin(angle) * radius;
      }
      at += PARTICLE;
    }
    this.count = end / PARTICLE;
  }

  /** Has the particles stay in another space from now on. Seen from the system, they are where they were. */
  moveTo(space: CCAffineTransform): void {
    const { data } = this;
    const change = concatTransforms(invertTransform(this.space), space);
    this.space = space;
    for (let at = 0; at < this.count * PARTICLE; at += PARTICLE) {
      const { x, y } = applyTransform(change, data[at + HOME_X]!, data[at + HOME_Y]!);
      const isKnown = Number.isFinite(x + y);
      data[at + HOME_X] = isKnown ? x : space.tx;
      data[at + HOME_Y] = isKnown ? y : space.ty;
    }
  }

  #giveLook(at: number): void {
    const { startSize, startSizeVar, endSize, endSizeVar, startSpin, startSpinVar, endSpin, endSpinVar } =
      this.#settings;
    const { startColor, startColorVar, endColor, endColorVar } = this.#settings;
    const size = Math.max(0, startSize + startSizeVar * this.#random());
    this.#span(at + SIZE, size, endSize === UNCHANGED ? size : Math.max(0, endSize + endSizeVar * this.#random()));
    this.#span(
      at + SPIN,
      (startSpin + startSpinVar * this.#random()) / 360,
      (endSpin + endSpinVar * this.#random()) / 360,
    );
    this.#giveChannel(at + RED, startColor.r, startColorVar.r, endColor.r, endColorVar.r);
    this.#giveChannel(at + GREEN, startColor.g, startColorVar.g, endColor.g, endColorVar.g);
    this.#giveChannel(at + BLUE, startColor.b, startColorVar.b, endColor.b, endColorVar.b);
    this.#giveChannel(at + ALPHA, startColor.a, startColorVar.a, endColor.a, endColorVar.a);
  }

  #giveChannel(at: number, start: number, startVar: number, end: number, endVar: number): void {
    this.#span(at, toChannel(start + startVar * this.#random()), toChannel(end + endVar * this.#random()));
  }

  #launch(at: number, angle: number): void {
    const { data } = this;
    const settings = this.#settings;
    const speed = settings.speed + settings.speedVar * this.#random();
    data[at + X] = settings.sourcePosition.x + settings.posVar.x * this.#random();
    data[at + Y] = settings.sourcePosition.y + settings.posVar.y * this.#random();
    data[at + SPEED_X] = Math.cos(angle) * speed;
    data[at + SPEED_Y] = Math.sin(angle) * speed;
    data[at + RADIAL] = settings.radialAccel + settings.radialAccelVar * this.#random();
    data[at + TANGENTIAL] = settings.tangentialAccel + settings.tangentialAccelVar * this.#random();
    if (settings.rotationIsDir) data[at + SPIN] = (speed < 0 ? 0.5 : 0) - angle / (2 * Math.PI);
  }

  #putInOrbit(at: number, angle: number, life: number): void {
    const {
      startRadius,
      startRadiusVar,
      endRadius,
      endRadiusVar,
      rotatePerSecond,
      rotatePerSecondVar,
      sourcePosition,
    } = this.#settings;
    const radius = startRadius + startRadiusVar * this.#random();
    this.#span(at + RADIUS, radius, endRadius === UNCHANGED ? radius : endRadius + endRadiusVar * this.#random());
    this.#span(at + ANGLE, angle, angle + (rotatePerSecond + rotatePerSecondVar * this.#random()) * RADIANS * life);
    this.data[at + CENTRE_X] = sourcePosition.x;
    this.data[at + CENTRE_Y] = sourcePosition.y;
  }

  #span(at: number, start: number, end: number): void {
    this.data[at] = start;
    this.data[at + 1] = end - start;
  }

  /** From -1 up to 1. It is a counter, scrambled by the last step of MurmurHash3. */
  #random(): number {
    let bits = (this.#state[0] = (this.#state[0]! + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) / 0x80000000;
  }
}
