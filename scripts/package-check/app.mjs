import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.png': 'image/png' };
const STRICT_POLICY = "default-src 'self'; style-src 'none'";

/** A user's project in a folder of its own. */
export class App {
  constructor(folder) {
    this.folder = folder;
    this.write('package.json', '{ "private": true, "type": "module" }');
  }

  write(path, content) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  run(command, ...args) {
    return run(this.folder, command, ...args);
  }

  install(...packages) {
    this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  }

  /** Serves a built folder from a sub-path, under a Content-Security-Policy that forbids eval and inline styles. */
  async serve(built) {
    const server = createServer((request, response) => {
      const path = /^\/games\/mine\/([\w./-]+)$/.exec(request.url)?.[1];
      try {
        const body = readFileSync(join(this.folder, built, path));
        const type = TYPES[extname(path)] ?? 'application/octet-stream';
        response.writeHead(200, { 'content-type': type, 'content-security-policy': STRICT_POLICY }).end(body);
      } catch {
        response.writeHead(404).end();
      }
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    return { url: `http://127.0.0.1:${server.address().port}/games/mine/`, close: () => server.close() };
  }
}

/** Runs a command as a user's shell would, without the settings that `npm run` passes down. */
export function run(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
  );
  try {
    return execFileSync(command, args, {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}
