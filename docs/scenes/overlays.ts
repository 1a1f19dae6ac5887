import { CCSprite, Dropdown, GridView, Row } from 'cocopix';
import { picture } from './_page.js';

await picture(360, 160, (scene) => {
  const icons = ['GJ_starsIcon_001.png', 'GJ_likesIcon_001.png', 'GJ_lock_001.png', 'GJ_completesIcon_001.png'];
  const sort = Dropdown.create(['By name', 'By price', 'Newest first'], null, { selected: 1 });
  const grid = new GridView([...icons, ...icons.toReversed(), ...icons], {
    width: 206,
    height: 140,
    cellWidth: 44,
    updateCell(cell, icon) {
      cell.addChildAtPosition(new CCSprite(icon), 'center');
    },
  });
  scene.addChildAtPosition(Row.create({ gap: 8, align: 'start' }, [sort, grid]), 'center');
  sort.open();
});
