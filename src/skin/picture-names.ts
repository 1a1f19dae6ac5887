import { pictureNames } from '../scene/stage/semantics.js';

const NAMES: Record<string, readonly [string, string?]> = {
  GJ_arrow_01_001: ['Back', 'Next'],
  GJ_arrow_02_001: ['Back', 'Next'],
  GJ_arrow_03_001: ['Back', 'Next'],
  GJ_chatBtn_001: ['Comments'],
  GJ_closeBtn_001: ['Close'],
  GJ_completesIcon_001: ['Done'],
  GJ_deleteIcon_001: ['Remove'],
  GJ_infoIcon_001: ['Info'],
  GJ_likesIcon_001: ['Like'],
  GJ_lock_001: ['Locked'],
  GJ_musicOnBtn_001: ['Music'],
  GJ_optionsBtn_001: ['Settings'],
  GJ_pauseBtn_001: ['Pause'],
  GJ_playBtn2_001: ['Play'],
  GJ_plusBtn_001: ['Add'],
  GJ_profileButton_001: ['Profile'],
  GJ_starsIcon_001: ['Stars'],
  GJ_statsBtn_001: ['Statistics'],
  GJ_trashBtn_001: ['Delete'],
  GJ_updateBtn_001: ['Refresh'],
};

/** Tells screen readers what to call a button that shows one of the skin's icons and no text. */
export function namePictures(): void {
  for (const [frame, names] of Object.entries(NAMES)) pictureNames.set(`${frame}.png`, names);
}
