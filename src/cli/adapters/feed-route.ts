import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Follower } from '../../intake/feed/follower';
import { FEED_FIELDS } from '../../plan/feed-settings';

/** Answers the app with the folder as it stands. The query holds the columns that the open plan has chosen. */
export async function answerFeed(
  follower: Follower,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('Cache-Control', 'no-store');
  // Another site's page could not read the answer, but it must not choose the columns either.
  if (/^(cross|same)-site$/.test(String(request.headers['sec-fetch-site'])))
    return void response.writeHead(403).end('Boxcard answers only its own page.');
  const query = new URLSearchParams(request.url?.split('?')[1]);
  const columns = Object.fromEntries(FEED_FIELDS.filter((key) => query.has(key)).map((key) => [key, query.get(key)]));
  const snapshot = await follower.look(columns, Date.now()).catch(() => null);
  response.writeHead(snapshot ? 200 : 500, { 'Content-Type': 'application/json' }).end(JSON.stringify(snapshot));
}
