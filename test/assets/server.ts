import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setAssetDefaults } from 'cocopix';
import { afterEach, beforeEach } from 'vitest';
import { clearAssets } from '../../src/assets/lookup.js';
import { forgetWarnings } from '../../src/diagnostics/warn.js';

/** A file's content, a status, or a handler. `attempt` counts that path's requests from 1. */
export type Route = string | Uint8Array | number | ((response: ServerResponse, attempt: number) => Route | void);

/** Gives each test of a file its own loopback server, which relative URLs lead to. */
export function useServer() {
  const site = {
    url: '',
    routes: {} as Record<string, Route>,
    otherwise: 404 as Route,
    /** Paths in order of arrival, with their queries. */
    requests: [] as string[],
    /** Responses that are neither complete nor aborted. */
    open: new Set<ServerResponse>(),
  };
  const server = createServer((request, response) => {
    const url = decodeURIComponent(request.url!.slice(1));
    site.requests.push(url);
    site.open.add(response);
    response.on('close', () => site.open.delete(response));
    let route: Route | void = site.routes[decodeURIComponent(request.url!.slice(1).split('?')[0])] ?? site.otherwise;
    if (typeof route === 'function') route = route(response, site.requests.filter((other) => other === url).length);
    if (typeof route === 'number') response.writeHead(route).end();
    else if (route !== undefined) response.end(route);
  });
  beforeEach(async () => {
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    Object.assign(site, { url, routes: {}, otherwise: 404, requests: [], open: new Set() });
    setAssetDefaults({ baseUrl: url, retryDelay: 0.001 });
  });
  afterEach(async () => {
    clearAssets();
    forgetWarnings();
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  });
  return site;
}

/** A route that never answers. */
export const hang: Route = () => {};
