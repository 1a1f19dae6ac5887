import type { ParticleEmitterMode, ParticlePositionType, ParticleSettings } from '../../formats/particles/settings.js';
import type { ccColor3B, ccColor4B } from '../../geometry/color.js';
import type { CCPoint } from '../../geometry/point.js';
import { CCNode } from '../../scene/node.js';
import type { GivenSettings } from './checks.js';

/**
 * Cocos2d's getters and setters for the settings of a particle system. A change reaches the particles that are born
 * after it, except that gravity and the position type also reach the living ones.
 */
export abstract class ParticleProperties extends CCNode {
  /** @internal */
  protected abstract get $settings(): Readonly<ParticleSettings>;

  /** @internal Checks and keeps a setting. */
  protected abstract $change<Key extends keyof ParticleSettings>(key: Key, value: GivenSettings[Key]): void;

  /** The most particles that live at once. */
  getTotalParticles(): number {
    return this.$settings.totalParticles;
  }

  /** Sets the most particles that live at once. It leaves the emission rate as it is. */
  setTotalParticles(count: number): void {
    this.$change('totalParticles', count);
  }

  /** How many particles are born a second. */
  getEmissionRate(): number {
    return this.$settings.emissionRate;
  }

  /** Sets how many particles are born a second. `Infinity` keeps the system full. */
  setEmissionRate(rate: number): void {
    this.$change('emissionRate', rate);
  }

  /** The seconds for which it emits, or -1 for ever. */
  getDuration(): number {
    return this.$settings.duration;
  }

  /** Sets the seconds for which it emits, or -1 for ever. They count from its start or last reset. */
  setDuration(seconds: number): void {
    this.$change('duration', seconds);
  }

  /** The seconds that a particle lives. */
  getLife(): number {
    return this.$settings.life;
  }

  /** Sets the seconds that a particle lives. */
  setLife(seconds: number): void {
    this.$change('life', seconds);
  }

  /** How far the life may vary to either side. */
  getLifeVar(): number {
    return this.$settings.lifeVar;
  }

  /** Sets how far the life may vary to either side. */
  setLifeVar(variance: number): void {
    this.$change('lifeVar', variance);
  }

  /** Where particles start, in the system's own space. */
  getSourcePosition(): CCPoint {
    return { ...this.$settings.sourcePosition };
  }

  /** Sets where particles start, in the system's own space. */
  setSourcePosition(position: CCPoint): void {
    this.$change('sourcePosition', position);
  }

  /** How far from the source position a particle may start, along each axis. */
  getPosVar(): CCPoint {
    return { ...this.$settings.posVar };
  }

  /** Sets how far from the source position a particle may start, along each axis. */
  setPosVar(variance: CCPoint): void {
    this.$change('posVar', variance);
  }

  /** What living particles move with. */
  getPositionType(): ParticlePositionType {
    return this.$settings.positionType;
  }

  /** Sets what living particles move with. */
  setPositionType(type: ParticlePositionType): void {
    this.$change('positionType', type);
  }

  /** The direction in which particles are thrown, in degrees anticlockwise from the right. */
  getAngle(): number {
    return this.$settings.angle;
  }

  /** Sets the direction in which particles are thrown, in degrees anticlockwise from the right. */
  setAngle(degrees: number): void {
    this.$change('angle', degrees);
  }

  /** How far the angle may vary to either side. */
  getAngleVar(): number {
    return this.$settings.angleVar;
  }

  /** Sets how far the angle may vary to either side. */
  setAngleVar(variance: number): void {
    this.$change('angleVar', variance);
  }

  /** A particle's width at birth. */
  getStartSize(): number {
    return this.$settings.startSize;
  }

  /** Sets a particle's width at birth. */
  setStartSize(size: number): void {
    this.$change('startSize', size);
  }

  /** How far the start size may vary to either side. */
  getStartSizeVar(): number {
    return this.$settings.startSizeVar;
  }

  /** Sets how far the start size may vary to either side. */
  setStartSizeVar(variance: number): void {
    this.$change('startSizeVar', variance);
  }

  /** A particle's width at death, or -1 to keep the one at birth. */
  getEndSize(): number {
    return this.$settings.endSize;
  }

  /** Sets a particle's width at death, or -1 to keep the one at birth. */
  setEndSize(size: number): void {
    this.$change('endSize', size);
  }

  /** How far the end size may vary to either side. */
  getEndSizeVar(): number {
    return this.$settings.endSizeVar;
  }

  /** Sets how far the end size may vary to either side. */
  setEndSizeVar(variance: number): void {
    this.$change('endSizeVar', variance);
  }

  /** The degrees by which a particle is turned clockwise at birth. */
  getStartSpin(): number {
    return this.$settings.startSpin;
  }

  /** Sets the degrees by which a particle is turned clockwise at birth. */
  setStartSpin(degrees: number): void {
    this.$change('startSpin', degrees);
  }

  /** How far the start spin may vary to either side. */
  getStartSpinVar(): number {
    return this.$settings.startSpinVar;
  }

  /** Sets how far the start spin may vary to either side. */
  setStartSpinVar(variance: number): void {
    this.$change('startSpinVar', variance);
  }

  /** The degrees by which a particle is turned clockwise at death. */
  getEndSpin(): number {
    return this.$settings.endSpin;
  }

  /** Sets the degrees by which a particle is turned clockwise at death. */
  setEndSpin(degrees: number): void {
    this.$change('endSpin', degrees);
  }

  /** How far the end spin may vary to either side. */
  getEndSpinVar(): number {
    return this.$settings.endSpinVar;
  }

  /** Sets how far the end spin may vary to either side. */
  setEndSpinVar(variance: number): void {
    this.$change('endSpinVar', variance);
  }

  /** A particle's tint and opacity at birth, from 0 to 255. */
  getStartColor(): ccColor4B {
    return { ...this.$settings.startColor };
  }

  /** Sets a particle's tint and opacity at birth, from 0 to 255. */
  setStartColor(color: ccColor3B | ccColor4B): void {
    this.$change('startColor', color);
  }

  /** How far each channel of the start colour may vary to either side. */
  getStartColorVar(): ccColor4B {
    return { ...this.$settings.startColorVar };
  }

  /** Sets how far each channel of the start colour may vary to either side. */
  setStartColorVar(variance: ccColor3B | ccColor4B): void {
    this.$change('startColorVar', variance);
  }

  /** A particle's tint and opacity at death, from 0 to 255. */
  getEndColor(): ccColor4B {
    return { ...this.$settings.endColor };
  }

  /** Sets a particle's tint and opacity at death, from 0 to 255. */
  setEndColor(color: ccColor3B | ccColor4B): void {
    this.$change('endColor', color);
  }

  /** How far each channel of the end colour may vary to either side. */
  getEndColorVar(): ccColor4B {
    return { ...this.$settings.endColorVar };
  }

  /** Sets how far each channel of the end colour may vary to either side. */
  setEndColorVar(variance: ccColor3B | ccColor4B): void {
    this.$change('endColorVar', variance);
  }

  /** How particles move. */
  getEmitterMode(): ParticleEmitterMode {
    return this.$settings.emitterMode;
  }

  /** Sets how particles move. A change ends the living ones. */
  setEmitterMode(mode: ParticleEmitterMode): void {
    this.$change('emitterMode', mode);
  }

  /** The acceleration of all particles in the gravity mode. */
  getGravity(): CCPoint {
    return { ...this.$settings.gravity };
  }

  /** Sets the acceleration of all particles in the gravity mode. */
  setGravity(gravity: CCPoint): void {
    this.$change('gravity', gravity);
  }

  /** A particle's speed at birth in the gravity mode. */
  getSpeed(): number {
    return this.$settings.speed;
  }

  /** Sets a particle's speed at birth in the gravity mode. */
  setSpeed(speed: number): void {
    this.$change('speed', speed);
  }

  /** How far the speed may vary to either side. */
  getSpeedVar(): number {
    return this.$settings.speedVar;
  }

  /** Sets how far the speed may vary to either side. */
  setSpeedVar(variance: number): void {
    this.$change('speedVar', variance);
  }

  /** The acceleration away from the system's origin in the gravity mode. */
  getRadialAccel(): number {
    return this.$settings.radialAccel;
  }

  /** Sets the acceleration away from the system's origin in the gravity mode. */
  setRadialAccel(acceleration: number): void {
    this.$change('radialAccel', acceleration);
  }

  /** How far the radial acceleration may vary to either side. */
  getRadialAccelVar(): number {
    return this.$settings.radialAccelVar;
  }

  /** Sets how far the radial acceleration may vary to either side. */
  setRadialAccelVar(variance: number): void {
    this.$change('radialAccelVar', variance);
  }

  /** The acceleration anticlockwise round the system's origin in the gravity mode. */
  getTangentialAccel(): number {
    return this.$settings.tangentialAccel;
  }

  /** Sets the acceleration anticlockwise round the system's origin in the gravity mode. */
  setTangentialAccel(acceleration: number): void {
    this.$change('tangentialAccel', acceleration);
  }

  /** How far the tangential acceleration may vary to either side. */
  getTangentialAccelVar(): number {
    return this.$settings.tangentialAccelVar;
  }

  /** Sets how far the tangential acceleration may vary to either side. */
  setTangentialAccelVar(variance: number): void {
    this.$change('tangentialAccelVar', variance);
  }

  /** Whether a particle is born facing the way that it is thrown, in the gravity mode. */
  getRotationIsDir(): boolean {
    return this.$settings.rotationIsDir;
  }

  /** Sets whether a particle is born facing the way that it is thrown, in the gravity mode. */
  setRotationIsDir(isDir: boolean): void {
    this.$change('rotationIsDir', isDir);
  }

  /** A particle's distance from the source at birth in the radius mode. */
  getStartRadius(): number {
    return this.$settings.startRadius;
  }

  /** Sets a particle's distance from the source at birth in the radius mode. */
  setStartRadius(radius: number): void {
    this.$change('startRadius', radius);
  }

  /** How far the start radius may vary to either side. */
  getStartRadiusVar(): number {
    return this.$settings.startRadiusVar;
  }

  /** Sets how far the start radius may vary to either side. */
  setStartRadiusVar(variance: number): void {
    this.$change('startRadiusVar', variance);
  }

  /** A particle's distance at death in the radius mode, or -1 to keep the one at birth. */
  getEndRadius(): number {
    return this.$settings.endRadius;
  }

  /** Sets a particle's distance at death in the radius mode, or -1 to keep the one at birth. */
  setEndRadius(radius: number): void {
    this.$change('endRadius', radius);
  }

  /** How far the end radius may vary to either side. */
  getEndRadiusVar(): number {
    return this.$settings.endRadiusVar;
  }

  /** Sets how far the end radius may vary to either side. */
  setEndRadiusVar(variance: number): void {
    this.$change('endRadiusVar', variance);
  }

  /** The degrees a second by which particles circle anticlockwise in the radius mode. */
  getRotatePerSecond(): number {
    return this.$settings.rotatePerSecond;
  }

  /** Sets the degrees a second by which particles circle anticlockwise in the radius mode. */
  setRotatePerSecond(degrees: number): void {
    this.$change('rotatePerSecond', degrees);
  }

  /** How far the speed of circling may vary to either side. */
  getRotatePerSecondVar(): number {
    return this.$settings.rotatePerSecondVar;
  }

  /** Sets how far the speed of circling may vary to either side. */
  setRotatePerSecondVar(variance: number): void {
    this.$change('rotatePerSecondVar', variance);
  }
}
