import { commands } from 'vitest/browser';
import { grab } from '../support/browser.js';
import { FAILURES, RECORDS } from './screens.js';

/** The most that a channel may be off, out of 255. Versions of the software renderer may round differently. */
const CHANNEL_TOLERANCE = 3;
/** The most pixels that may be off by more. A pixel whose centre lies on a hard edge can fall to either side. */
const STRAY_PIXELS = 4;

function capture(): ImageData {
  const { data, width, height } = grab();
  return new ImageData(data, width, height);
}

async function read(path: string): Promise<ImageData> {
  const bytes = Uint8Array.from(atob(await commands.readFile(path, 'base64')), (character) => character.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: 'none' });
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

async function write(path: string, picture: ImageData): Promise<string> {
  const canvas = Object.assign(document.createElement('canvas'), { width: picture.width, height: picture.height });
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(picture, 0, 0);
  await commands.writeFile(path, canvas.toDataURL('image/png').split(',')[1], 'base64');
  return path;
}

/** Counts the pixels that differ, and paints them red on a dim copy of the record. */
function compare(recorded: ImageData, actual: ImageData): { count: number; diff: ImageData } {
  const diff = new ImageData(recorded.width, recorded.height);
  let count = 0;
  for (let i = 0; i < recorded.data.length; i += 4) {
    const differs = [0, 1, 2, 3].some((c) => Math.abs(recorded.data[i + c] - actual.data[i + c]) > CHANNEL_TOLERANCE);
    const grey = (recorded.data[i] + recorded.data[i + 1] + recorded.data[i + 2]) / 9;
    diff.data.set(differs ? [255, 0, 0, 255] : [grey, grey, grey, 255], i);
    if (differs) count++;
  }
  return { count, diff };
}

export async function recordPicture(name: string): Promise<void> {
  await write(`${RECORDS}/${name}.png`, capture());
}

/** Throws unless the canvas shows the recorded picture. What it shows and a diff are then written under `failureName`. */
export async function expectPicture(name: string, failureName = name): Promise<void> {
  const path = `${RECORDS}/${name}.png`;
  const actual = capture();
  const recorded = await read(path);
  const writeActual = () => write(`${FAILURES}/${failureName}.actual.png`, actual);
  if (actual.width !== recorded.width || actual.height !== recorded.height) {
    throw new Error(`The picture is ${actual.width}x${actual.height}, unlike ${path}. See ${await writeActual()}.`);
  }
  const { count, diff } = compare(recorded, actual);
  if (count <= STRAY_PIXELS) return;
  const diffPath = await write(`${FAILURES}/${failureName}.diff.png`, diff);
  throw new Error(`${count} pixels differ from ${path}. See ${await writeActual()} and ${diffPath}.`);
}
