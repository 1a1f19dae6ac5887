import { type Container, type Instruction, type InstructionSet, type Renderer, Texture } from 'pixi.js';
import { Mesh } from '../mesh.js';
import { withAlphaTest } from './alpha-test.js';
import { EFFECT_PIPE, type OwnEffect } from './pipes.js';
import { Run } from './run.js';

/** In points: past the edges of any window. */
const FAR = 32768;

type Step = 'pushMaskBegin' | 'pushMaskEnd' | 'popMaskBegin' | 'popMaskEnd';

function step(renderer: Renderer, instructions: InstructionSet, action: Step): void {
  renderer.renderPipes.batch.break(instructions);
  instructions.add({ renderPipeId: 'stencilMask', action, canBundle: false });
}

/**
 * Clips a container to a stencil. Like PixiJS's masks it raises the stencil buffer by one where drawing may go on, so
 * the two nest in any order. PixiJS's own inverse mask does not: it lets through all that an outer mask hides.
 */
export class StencilEffect implements OwnEffect {
  readonly pipe = EFFECT_PIPE;
  readonly priority = 0;
  isInverted = false;
  alphaThreshold = 1;
  readonly #stencil: Container;
  /** In no tree, so that no transform shrinks it. */
  readonly #cover = new Run();
  /** What raised the buffer. Drawn again, it lowers it. */
  #raised: Instruction[] = [];

  constructor(stencil: Container) {
    this.#stencil = stencil;
    stencil.includeInBuild = stencil.measurable = false;
    const mesh = new Mesh();
    mesh.startPart(Texture.WHITE.source);
    mesh.addRect(-FAR, -FAR, FAR, FAR);
    this.#cover.show(mesh, 0, 0);
  }

  /** Makes PixiJS ask for the instructions of `clipped` again, after a setting has changed. */
  applyTo(clipped: Container): void {
    clipped.removeEffect(this);
    clipped.addEffect(this);
  }

  /** Gives back the GPU's memory until the next draw. */
  unload(): void {
    this.#cover.unload();
  }

  push(renderer: Renderer, instructions: InstructionSet): void {
    step(renderer, instructions, 'pushMaskBegin');
    const start = instructions.instructionSize;
    if (this.isInverted) this.#cover.enlist(renderer, instructions, undefined);
    else this.#drawStencil(renderer, instructions);
    renderer.renderPipes.batch.break(instructions);
    this.#raised = instructions.instructions.slice(start, instructions.instructionSize);
    if (this.isInverted) {
      // Everything is raised, and the stencil's shape is lowered again.
      step(renderer, instructions, 'popMaskBegin');
      this.#drawStencil(renderer, instructions);
      step(renderer, instructions, 'pushMaskBegin');
    }
    step(renderer, instructions, 'pushMaskEnd');
  }

  pop(renderer: Renderer, instructions: InstructionSet): void {
    step(renderer, instructions, 'popMaskBegin');
    for (const instruction of this.#raised.splice(0)) instructions.add(instruction);
    step(renderer, instructions, 'popMaskEnd');
  }

  destroy(): void {}

  #drawStencil(renderer: Renderer, instructions: InstructionSet): void {
    const collect = (): void => this.#stencil.collectRenderables(instructions, renderer, null!);
    this.#stencil.includeInBuild = true;
    if (this.alphaThreshold < 1) withAlphaTest(renderer, this.alphaThreshold, collect);
    else collect();
    this.#stencil.includeInBuild = false;
  }
}
