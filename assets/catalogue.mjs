import { backdrop } from './art/backdrop.mjs';
import { coins } from './art/coin.mjs';
import { controlFrames, controlImages } from './art/controls.mjs';
import { hats } from './art/hats.mjs';
import { icons } from './art/icons.mjs';
import { logo } from './art/logo.mjs';
import { mascots } from './art/mascots.mjs';
import { ornaments } from './art/ornaments.mjs';
import { panels } from './art/panels.mjs';
import { plateButtons, tabs } from './art/plate-buttons.mjs';
import { roundButtons } from './art/round-buttons.mjs';
import { fontFiles } from './fonts/bmfont.mjs';
import { fonts } from './fonts/styles.mjs';
import { encodePng } from './lib/png.mjs';
import { QUALITIES, render } from './lib/raster.mjs';
import { sheetFiles } from './lib/sheet.mjs';

export const SKIN_FOLDER = 'src/skin/art';

const images = { ...plateButtons, ...panels, ...controlImages, ...backdrop };
const frames = { ...roundButtons, ...icons, ...controlFrames, ...tabs, ...ornaments, ...logo };
const demoFrames = { ...mascots, ...coins, ...hats };

function imageFiles([name, picture]) {
  return QUALITIES.map(({ suffix, scale }) => [`${name}${suffix}.png`, encodePng(render(picture, scale), 48)]);
}

function looseFile([name, picture]) {
  return [`${name}.png`, encodePng(render(picture, 4), 128)];
}

function avatarFile(picture, index) {
  return [`${index + 1}.png`, encodePng(render(picture, 4), 128)];
}

/** Every generated file, as a map from its path in the project to its bytes or text. */
export function buildFiles() {
  const inFolder = (folder, files) => files.map(([name, content]) => [`${folder}/${name}`, content]);
  return new Map([
    ...inFolder(SKIN_FOLDER, Object.entries(images).flatMap(imageFiles)),
    ...inFolder(SKIN_FOLDER, sheetFiles('GJ_GameSheet03', frames)),
    ...inFolder(SKIN_FOLDER, fonts.flatMap(fontFiles)),
    ...inFolder('demo/art/icons', Object.entries(demoFrames).map(looseFile)),
    // The demo's sheet viewer and the manual's examples need a sheet as a packer writes it.
    ...inFolder('public/sheets', sheetFiles('icons', demoFrames)),
    ...inFolder('public/avatars', Object.values(mascots).map(avatarFile)),
    ['public/favicon.png', encodePng(render(mascots.icon_01, 64 / 30), 128)],
  ]);
}
