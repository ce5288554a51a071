import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { InputError } from '../model/basics/errors';
import { wholeNumber } from './arguments';
import { CONTENT_SECURITY_POLICY } from './security-policy';

/** Saved plans belong to an address, so the port never changes unless the user says so. */
const DEFAULT_PORT = 4173;
const LOOPBACK = '127.0.0.1';
/** This file runs from src/cli in a checkout and from dist/cli in the package. */
const PAGE = fileURLToPath(new URL('../../dist/page/', import.meta.url));

/** A rebuild replaces the files while the server runs, so each is looked up when it is asked for (sirv's `dev`). */
function pageFiles(): RequestListener {
  const files = sirv(PAGE, {
    dev: true,
    etag: true,
    setHeaders(response) {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
      response.setHeader('Content-Security-Policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`);
    },
  });
  return (request, response) => {
    // A file may still go between being found and being read. That must end this response and no more.
    response.on('pipe', (file) => file.on('error', () => response.destroy()));
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  };
}

export async function serveCommand(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' } } });
  const port = wholeNumber('port', values.port) ?? DEFAULT_PORT;
  if (port > 65_535) throw new InputError('--port must be from 0 to 65535.');
  if (!existsSync(`${PAGE}index.html`))
    throw new InputError('The page has not been built. Run `npm run build` first.');
  const server = createServer(pageFiles()).listen(port, LOOPBACK);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    throw new InputError(`Port ${port} is in use. Choose another with --port.`);
  });
  console.log(
    `Longview is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}
