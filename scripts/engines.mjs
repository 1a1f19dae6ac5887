// Which of the other two browser engines this machine can run, for the tests in test/engines/.
import { findCommand } from './browser.mjs';

/** For each engine, the commands that start it and the Debian package that has them. */
const ENGINES = {
  Firefox: { commands: ['firefox-esr', 'firefox'], debianPackage: 'firefox-esr' },
  WebKit: { commands: ['WebKitWebDriver'], debianPackage: 'webkit2gtk-driver' },
};

/** The path of an engine's program, and `missing`, which says why the engine cannot run, if it cannot. */
export function findEngine(name) {
  const { commands, debianPackage } = ENGINES[name];
  const path = findCommand(...commands);
  const lacking = [!path && debianPackage, !findCommand('Xvfb') && 'xvfb'].filter(Boolean);
  return { path, missing: lacking.length > 0 ? `${name} needs Debian's ${lacking.join(' and ')}.` : undefined };
}
