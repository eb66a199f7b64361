import { once } from 'node:events';

/** The address that a spawned command prints when it is serving. If it ends instead, this fails with what it said. */
export async function addressOf(server) {
  let said = '';
  server.stderr.on('data', (text) => (said += text));
  const ended = once(server, 'close').then(([status, signal]) => {
    throw new Error(`The command ended with ${signal ?? status} before it served.\n${said}`);
  });
  const [line] = await Promise.race([once(server.stdout, 'data'), ended]);
  return String(line).trim();
}
