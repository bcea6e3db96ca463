// See the script `retype` beside this file.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

import { Helix } from '../helix/helix.js';
import { Zed, install } from '../zed/zed.js';
import { folderWith, read, root, write } from './support.js';
import { typeProgram, withoutTrailingSpace } from './typing.js';

// Each editor passes a function that types a program and returns the result. Brackets close as they do by default.
const EDITORS = {
  neovim(action) {
    const folder = folderWith();
    const env = { ...process.env, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, XDG_STATE_HOME: folder };
    const neovim = (...args) => execFileSync(process.env.NEOVIM, [
      '--headless', '-n', '-i', 'NONE', '-u', 'test/integration/neovim/init.lua', ...args,
    ], { cwd: root, env, stdio: 'pipe' });
    neovim('-c', 'XGoBuild xgo tpl', '-c', 'quit');
    return action(program => {
      write(folder, { 'a.xgo': '', keys: `i${program.replace(/^[ \t]+/gm, '').replaceAll('\n', '\r')}\x1b:wq\r` });
      neovim('-c', 'setlocal formatoptions-=r', '-s', join(folder, 'keys'), join(folder, 'a.xgo'));
      return read(folder, 'a.xgo');
    });
  },
  helix: action => Helix.use({}, helix => action(async program => {
    await helix.open('');
    helix.type('i');
    await typeProgram(helix, program, true);
    return helix.save();
  })),
  zed(action) {
    const home = folderWith();
    install(home);
    return Zed.use({ home }, zed => action(async program => {
      await zed.openEmpty();
      await typeProgram(zed, program, true);
      return zed.save();
    }));
  },
};

const [editor, ...paths] = process.argv.slice(2);
const linesOf = text => withoutTrailingSpace(text).split('\n').filter(Boolean);

await EDITORS[editor](async retype => {
  let [right, all] = [0, 0];
  for (const path of paths) {
    const program = withoutTrailingSpace(read(path));
    const typed = linesOf(await retype(program));
    for (const [index, line] of linesOf(program).entries()) {
      all++;
      // An editor may add a closing mark at the end, as Zed does after `/*`.
      if (typed[index]?.startsWith(line)) right++;
      else console.log(`${path}: ${JSON.stringify(line)} became ${JSON.stringify(typed[index])}`);
    }
  }
  console.log(`${editor}: ${right} of ${all} lines are right (${(100 * right / all).toFixed(1)}%)`);
});
