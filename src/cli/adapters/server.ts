import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY, SERVED_FEED, SERVED_PLAN } from '../../engine/hosting';
import type { Follower } from '../../intake/feed/follower';
import { InputError } from '../../plan/errors';
import { answerFeed } from './feed-route';

const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 20;

/** Another site can point its own name at loopback, and would then be able to read the plan. */
const isLocalName = (host = ''): boolean => /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);

async function listen(server: Server, port: number, tries: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && tries > 1) return listen(server, port + 1, tries - 1);
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
    throw new InputError(
      `Port ${port} is ${code === 'EACCES' ? 'not allowed' : 'in use'}. Choose another with --port.`,
    );
  }
}

/** Serves the built app, a packed plan for it to open and a CAD feed, to this computer alone. */
export async function serveApp(
  folder: string,
  plan: Uint8Array | null,
  port: number,
  orNextFree: boolean,
  feed?: Follower,
): Promise<{ url: string; port: number }> {
  const files = sirv(folder, { etag: true, setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache') });
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    if (!isLocalName(request.headers.host)) response.writeHead(403).end('Boxcard answers only on this computer.');
    else if (plan && request.url === `/${SERVED_PLAN}`)
      response.writeHead(200, { 'Cache-Control': 'no-store' }).end(plan);
    else if (feed && request.url?.split('?')[0] === `/${SERVED_FEED.path}`) void answerFeed(feed, request, response);
    else files(request, response);
  });
  const bound = await listen(server, port, orNextFree ? PORTS_TO_TRY : 1);
  // The app keeps its edits to a served plan under this key, so a changed file opens afresh.
  const keys = plan ? [`plan=${createHash('sha256').update(plan).digest('hex').slice(0, 12)}`] : [];
  if (feed) keys.push(`${SERVED_FEED.key}=1`);
  const query = keys.length > 0 ? `?${keys.join('&')}` : '';
  return { url: `http://${LOOPBACK}:${bound}/${query}`, port: bound };
}
