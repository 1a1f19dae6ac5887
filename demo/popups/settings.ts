import { type CCNode, ccp, CheckBox, Row, Slider, Switch, TextInput } from 'cocopix';
import { isPortrait } from '../app/orientation.js';
import { applyMotion, MASCOTS, NAME_LENGTH, save, saved } from '../app/save.js';
import { applyVolumes, playEffect } from '../app/sound.js';
import { Page } from '../parts/page.js';
import { iconButton, label, lines, mascotFrame, sprite, well } from '../parts/pieces.js';

export default class Settings extends Page {
  constructor() {
    super('Settings');
    const width = this.body.getContentWidth();
    const boxWidth = isPortrait() ? width : (width - 8) / 2;

    const setLessMotion = (isOn: boolean) => {
      save({ lessMotion: isOn });
      applyMotion();
    };
    const lessMotion = Switch.create('Less motion', setLessMotion, { checked: saved.lessMotion });
    const boxes = [
      nameBox(boxWidth),
      mascotBox(boxWidth),
      volumeBox('music', boxWidth),
      volumeBox('effects', boxWidth),
    ];
    this.body.addChildAtPosition(lines(width, [...boxes, lessMotion.set({ id: 'less-motion' })]), 'center');
  }
}

function box(title: string, width: number, control: CCNode): CCNode {
  const node = well(width, 80);
  node.addChildAtPosition(label(title, 0.6, 'goldFont.fnt'), 'top-left', ccp(12, -19), ccp(0, 0.5));
  node.addChildAtPosition(control, 'bottom', ccp(0, 25));
  return node;
}

function nameBox(width: number): CCNode {
  const input = TextInput.create(width - 24, 'Player', {
    text: saved.name,
    maxCharCount: NAME_LENGTH,
    onChange: (name) => save({ name }),
  }).set({ id: 'name', accessibleName: 'Name' });
  return box('Name', width, input);
}

function mascotBox(width: number): CCNode {
  const mascot = sprite(mascotFrame(saved.mascot), 1.1);
  const turn = (step: number) => {
    save({ mascot: (saved.mascot + step + MASCOTS) % MASCOTS });
    mascot.setDisplayFrame(mascotFrame(saved.mascot));
  };
  const right = sprite('GJ_arrow_01_001.png', 0.75).set({ flipX: true });
  const previous = iconButton(sprite('GJ_arrow_01_001.png', 0.75), 'Previous mascot', () => turn(-1));
  return box(
    'Mascot',
    width,
    Row.create({ gap: 20 }, [previous, mascot, iconButton(right, 'Next mascot', () => turn(1))]),
  );
}

function volumeBox(channel: 'music' | 'effects', width: number): CCNode {
  const title = channel === 'music' ? 'Music' : 'Effects';
  const change: typeof save = (changes) => {
    save(changes);
    applyVolumes();
  };
  const slider = Slider.create({
    width: width - 16,
    step: 0.05,
    value: saved[`${channel}Volume`],
    onChange: (volume) => change({ [`${channel}Volume`]: volume }),
    onCommit: () => channel === 'effects' && playEffect('coin.wav'),
  }).set({ id: `${channel}-volume`, accessibleName: `${title} volume` });

  const mute = CheckBox.create('Mute', (isOn) => change({ [`${channel}Muted`]: isOn }), {
    checked: saved[`${channel}Muted`],
  }).set({ id: `${channel}-mute`, accessibleName: `Mute ${channel}`, scale: 0.8 });

  const node = box(title, width, slider);
  node.addChildAtPosition(mute, 'top-right', ccp(-10, -19), ccp(1, 0.5));
  return node;
}
