import { quote } from '../errors.js';
import type { Input } from '../input.js';
import { LIMITS } from '../limits.js';
import { asNumber, type Dictionary, type Value } from '../syntax/value.js';
import type { SheetFrameData, SpriteSheetData } from '../types.js';

export function emptySheet({ warnings }: Input): SpriteSheetData {
  return {
    frames: new Map(),
    aliases: new Map(),
    images: [],
    animations: new Map(),
    related: [],
    premultipliedAlpha: false,
    warnings,
  };
}

/** One frame's record, whose faults name the frame. */
export class FrameFields {
  readonly input: Input;
  readonly record: Dictionary;
  readonly #name: string;
  readonly #start: number | undefined;

  /** `start` is where the record lies in the text, if that is known. */
  constructor(input: Input, name: string, record: Value | undefined, start?: number) {
    this.#start = start;
    this.input = input;
    this.#name = name;
    this.record = record instanceof Map ? record : this.fail('it is not a dictionary.');
  }

  fail(problem: string): never {
    if (this.#start !== undefined) this.input.failAt(this.#start, 'malformed', problem, this.#name);
    this.input.fail('malformed', problem, { frame: this.#name });
  }

  number(value: Value | undefined, field: string): number {
    const number = asNumber(value);
    if (Math.abs(number) <= LIMITS.pixels) return number;
    if (value === undefined) this.fail(`"${field}" is missing.`);
    const found = typeof value === 'object' ? '' : `, not ${quote(String(value))}`;
    this.fail(`"${field}" must hold numbers up to ${LIMITS.pixels.toLocaleString('en')}${found}.`);
  }

  polygon(vertices: Value[], textureVertices: Value[], triangles: Value[]): SheetFrameData['polygon'] {
    this.input.count(vertices.length + textureVertices.length + triangles.length);
    if (triangles.length === 0) return undefined;
    const polygon = {
      vertices: vertices.map((value) => this.number(value, 'vertices')),
      textureVertices: textureVertices.map((value) => this.number(value, 'verticesUV')),
      triangles: triangles.map((value) => this.number(value, 'triangles')),
    };
    const corners = vertices.length / 2;
    const isWhole =
      Number.isInteger(corners) && vertices.length === textureVertices.length && triangles.length % 3 === 0;
    if (isWhole && polygon.triangles.every((at) => Number.isInteger(at) && at >= 0 && at < corners)) return polygon;
    this.fail('its "vertices", "verticesUV" and "triangles" do not agree.');
  }

  addTo(sheet: SpriteSheetData, frame: SheetFrameData): void {
    const { width, height } = frame.rect;
    if (width < 0 || height < 0) this.fail(`its size is negative: ${width} by ${height}.`);
    frame.originalSize.width = Math.abs(frame.originalSize.width) || width;
    frame.originalSize.height = Math.abs(frame.originalSize.height) || height;
    this.input.limit(sheet.frames.set(this.#name, frame).size, LIMITS.frames, 'frames');
  }
}
