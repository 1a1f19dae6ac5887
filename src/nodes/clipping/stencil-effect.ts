import { type Container, type Instruction, type InstructionSet, type Renderer, Texture } from 'pixi.js';
import { withAlphaTest } from '../cutout-batcher.js';
import { EFFECT_PIPE, MeshView, type OwnEffect } from '../mesh-view.js';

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
  readonly #cover = new MeshView();
  /** What raised the buffer. Drawn again, it lowers it. */
  #raised: Instruction[] = [];

  constructor(stencil: Container) {
    this.#stencil = stencil;
    stencil.includeInBuild = stencil.measurable = false;
    this.#cover.part(Texture.WHITE).addQuad(-FAR, -FAR, FAR, FAR, 0, 0, 1, 1);
    this.#cover.end();
  }

  push(renderer: Renderer, instructions: InstructionSet): void {
    step(renderer, instructions, 'pushMaskBegin');
    const start = instructions.instructionSize;
    if (this.isInverted) renderer.renderPipes.batch.addToBatch(this.#cover.parts[0]!, instructions);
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
