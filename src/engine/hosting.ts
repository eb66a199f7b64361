// What the built app and the command's server must agree on.

/** Where the command serves the plan that it was given, beside the app. */
export const SERVED_PLAN = 'served.boxcard';

/** Where it answers with the CAD folder as it stands. The page asks only when its own address has this query key. */
export const SERVED_FEED = { path: 'cad-feed', key: 'feed' };

export const NOTICES = 'third-party-notices.txt';

/** The page states it, and the command's server sends it as a header, which binds the workers too. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self' blob: data:",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
