import { TextInput } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 170, (scene) => {
  const fields = [
    new TextInput(160, 'Level name', { label: 'Placeholder' }),
    new TextInput(160, 'Level name', { label: 'Selection', text: 'Sky Steps' }),
    new TextInput(160, 'Password', { label: 'Password', password: true, text: 'swordfish' }),
    new TextInput(160, 'Stars', { label: 'Disabled', text: '10', enabled: false }),
    new TextInput(160, 'Search', { label: 'Long text', alignment: 'left', text: 'The longest level ever made' }),
    new TextInput(160, 'Comment', {
      label: 'Another font',
      alignment: 'left',
      font: 'chatFont.fnt',
      text: 'Nice one!',
    }),
  ];
  fields.forEach((field, i) => {
    field.setPosition(95 + (i % 2) * 170, 132 - Math.floor(i / 2) * 52);
    scene.addChild(field);
  });
  fields[1]!.focus();
  fields[1]!.setSelection(4, 9);
});
