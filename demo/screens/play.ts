import { CCDirector, ccp, FLAlertLayer, ProgressBar } from 'cocopix';
import { type Level, levels } from '../app/levels.js';
import { goBack } from '../app/navigation.js';
import { fitToWindow } from '../app/orientation.js';
import { earn } from '../app/purse.js';
import { save, saved } from '../app/save.js';
import { playEffect } from '../app/sound.js';
import { coin, iconButton, label, sourceButton, sprite } from '../parts/pieces.js';
import { Screen } from '../parts/screen.js';
import { Course, SECONDS } from './course.js';

export default class Play extends Screen {
  readonly #level: Level;
  readonly #score = label('0', 0.7).set({ id: 'score' });
  readonly #hint = label('Tap or press Space to hop.\nAgain to hop higher!', 0.55).set({ alignment: 'center' });
  readonly #bar = ProgressBar.create({ width: 140 });
  #course: Course | undefined;
  #isPlaying = false;

  constructor({ path }: { path: string }) {
    const level = levels.find((candidate) => candidate.path === path)!;
    super(level.color);
    this.#level = level;
    const pause = iconButton(sprite('GJ_pauseBtn_001.png', 0.8), 'Pause', () => this.onBack());
    this.ui.addChildAtPosition(pause, 'top-right', ccp(-24, -24));
    this.ui.addChildAtPosition(coin(0.8), 'top-left', ccp(22, -24));
    this.ui.addChildAtPosition(this.#score, 'top-left', ccp(40, -23), ccp(0, 0.5));
    this.ui.addChildAtPosition(this.#bar, 'top', ccp(0, -24));
    this.ui.addChildAtPosition(this.#hint, 'top', ccp(0, -66));
    fitToWindow(this, () => this.#placeCourse());
    this.#reset();
    this.scheduleUpdate();
  }

  override update(dt: number): void {
    const course = this.#course;
    if (!course || !this.#isPlaying) return;
    course.advance(dt);
    this.#score.setString(`${course.score}`);
    this.#bar.updateProgress(Math.min(100, (100 * course.time) / SECONDS));
    if (course.time >= SECONDS) this.#finish(course.score);
  }

  /** Escape and the pause button. */
  override onBack(): void {
    const wasPlaying = this.#isPlaying;
    this.#setPlaying(false);
    const popup = FLAlertLayer.create('Paused', this.#level.name, 'Resume', 'Quit', { width: 260 });
    popup.setID('paused');
    popup.buttonMenu.addChildAtPosition(sourceButton(), 'top-right', ccp(-3, -3));
    this.listen(popup.ask(), (quits) => (quits ? goBack() : this.#setPlaying(wasPlaying)));
  }

  override onExit(): void {
    super.onExit();
    this.#setPlaying(false);
  }

  #setPlaying(isPlaying: boolean): void {
    this.#isPlaying = isPlaying;
    this.backdrop.speed = isPlaying ? this.#level.speed : 0;
    // While the game runs, Space and the arrows are its own.
    CCDirector.get().setNavigationEnabled(!isPlaying);
  }

  #reset(): void {
    this.#course?.removeFromParent();
    this.#course = new Course(this.#level, () => {
      this.#hint.setVisible(false);
      this.#setPlaying(true);
    });
    this.backdrop.floor.addChild(this.#course);
    this.backdrop.speed = 0;
    this.#placeCourse();
    this.#hint.setVisible(true);
    this.#score.setString('0');
    this.#bar.updateProgress(0);
  }

  #placeCourse(): void {
    this.#course?.setPositionX(CCDirector.get().getWinSize().width * 0.2);
  }

  #finish(score: number): void {
    this.#setPlaying(false);
    playEffect('success.wav');
    const index = levels.indexOf(this.#level);
    const best = levels.map((_level, i) => saved.best[i] ?? 0);
    const title = score > best[index]! ? 'New best!' : 'Finished';
    best[index] = Math.max(score, best[index]!);
    save({ best });
    earn(score);

    const text = `You collected <cy>${score}</c> of ${this.#level.heights.length} coins.`;
    const popup = FLAlertLayer.create(title, text, 'Levels', 'Again').set({ id: 'result' });
    this.listen(popup.ask(), (again) => (again ? this.#reset() : goBack()));
  }
}
