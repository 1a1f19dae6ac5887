import { MDTextArea } from 'cocopix';
import { picture } from './_page.js';

const NOTES = `# Version 2.1
Levels can be **bold**, *slanted*, ~~too hard~~ or <cg>green</c>. Press \`Esc\` to leave, or read [the guide](https://example.com).

- Earn ![stars](frame:GJ_starsIcon_001.png?height=13) for each level
  1. Practice mode &amp; checkpoints

> Timing is everything.

\`\`\`
jump(height = 3)
\`\`\`

| Level | Stars |
|---|--:|
| Sky Steps | 4 |

## Fixes
Spikes are pointy again.`;

await picture(400, 260, (scene) => {
  scene.addChildAtPosition(MDTextArea.create(NOTES, { width: 380, height: 240 }), 'center');
});
