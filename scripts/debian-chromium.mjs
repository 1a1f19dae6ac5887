// Unpacks Debian's Chromium into a folder. It needs no administrator rights and changes nothing outside that folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';

/** Ubuntu has apt too, but its `chromium` package only points to a snap. */
export function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/** Leaves Chromium in `folder`, with every library that it needs and the machine lacks. */
export function unpackChromium(folder) {
  // The folder gets its name last, so that an interrupted download is never taken for a browser.
  const work = `${folder}.partial`;
  rmSync(work, { recursive: true, force: true });
  const unpacked = join(work, 'unpacked');
  for (const archive of download(work)) execFileSync('dpkg-deb', ['--extract', archive, unpacked]);
  rmSync(folder, { recursive: true, force: true });
  renameSync(unpacked, folder);
  rmSync(work, { recursive: true });
}

/** Fetches the packages from the machine's own sources, with package lists and a cache of our own. */
function download(work) {
  const archives = join(work, 'archives');
  for (const each of [archives, join(work, 'lists')]) mkdirSync(join(each, 'partial'), { recursive: true });
  const settings = [
    `Dir::State::Lists "${work}/lists";`,
    `Dir::State::extended_states "${work}/extended_states";`,
    `Dir::Cache "${work}";`,
    `Dir::Cache::Archives "${archives}";`,
    'Debug::NoLocking "true";',
    // apt's own user may not be able to reach the folder.
    `APT::Sandbox::User "${userInfo().username}";`,
    // These hooks would tidy the machine's cache.
    '#clear APT::Update::Pre-Invoke;',
    '#clear APT::Update::Post-Invoke;',
    '#clear APT::Update::Post-Invoke-Success;',
  ];
  writeFileSync(join(work, 'apt.conf'), `${settings.join('\n')}\n`);
  const apt = (...args) =>
    execFileSync('apt-get', ['-qq', '-c', join(work, 'apt.conf'), ...args], { stdio: 'inherit' });
  apt('update');
  apt('install', '--download-only', '--reinstall', '--no-install-recommends', 'chromium', 'chromium-common');
  return readdirSync(archives).flatMap((name) => (name.endsWith('.deb') ? [join(archives, name)] : []));
}

export function chromiumIn(folder) {
  return join(folder, 'usr/lib/chromium/chromium');
}

/** The folders of the unpacked libraries. PulseAudio keeps one of its own in a subfolder. */
export function librariesIn(folder) {
  return ['usr/lib', 'lib']
    .map((path) => join(folder, path))
    .filter((path) => existsSync(path))
    .flatMap((path) => readdirSync(path).flatMap((name) => (name.includes('-linux-') ? [join(path, name)] : [])))
    .flatMap((path) => [path, join(path, 'pulseaudio')]);
}
