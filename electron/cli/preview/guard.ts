import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

function sameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Any web page can send requests to this port, and the handlers read and write files. The token, which starts every
 * path, keeps out other pages and other users; Host defeats DNS rebinding; Origin holds even if the token leaks.
 * Gives the address with the token taken off, or undefined for a request to refuse.
 */
export function admit({ headers, socket, url = '' }: IncomingMessage, token: string): URL | undefined {
  const ownHosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!ownHosts.includes(headers.host ?? '')) return undefined;
  const origin = `http://${headers.host}`;
  if (headers.origin !== undefined && headers.origin !== origin) return undefined;
  const prefix = `/${token}/`;
  if (!sameSecret(url.slice(0, prefix.length), prefix)) return undefined;
  return new URL(`${origin}/${url.slice(prefix.length)}`);
}
