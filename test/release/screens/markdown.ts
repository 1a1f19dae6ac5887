import { type CCScene, MDTextArea } from 'cocopix';

const NOTES = `# Version 2.1
Levels can be **bold**, *slanted*, ~~too hard~~ or <cg>green</c>. Press \`Esc\` to leave, or read [the guide](guide).

- Earn ![stars](frame:GJ_starsIcon_001.png?height=13) for each level
  1. Practice mode &amp; checkpoints

> Timing is everything.

\`\`\`
jump(height = 3)
\`\`\`

| Level | Stars |
|---|--:|
| Sky Steps | 4 |

---

## Fixes
Spikes are pointy again.

Saws turn the right way.

Portals keep the speed.

Coins are counted once.

The last lines are out of sight.`;

/** Each kind of Markdown, in more lines than the area shows. */
export function markdown(scene: CCScene): void {
  const area = new MDTextArea(NOTES, { width: 440, height: 290 });
  scene.addChildAtPosition(area, 'center');
}
