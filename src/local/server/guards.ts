// The server has no sign-in, and any web page that its user visits can send requests to this computer.
import type { IncomingMessage } from "node:http";

export const LOOPBACK = "127.0.0.1";

export class Unanswered extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The CSP blocks outside hosts, which proves that the script's pages work without them. */
export const SAFETY_HEADERS = {
  "Content-Security-Policy":
    "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'self'",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/** Checks the Host header against DNS rebinding, and Origin against other sites' scripts and forms. */
export function checkCaller({ headers, method, socket }: IncomingMessage): void {
  const { host = "", origin } = headers;
  const port = socket.localPort === 80 ? "" : `:${String(socket.localPort)}`;
  if (![LOOPBACK + port, `localhost${port}`].includes(host))
    throw new Unanswered(403, `The practice copy answers only at http://${LOOPBACK}${port}/.`);
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Unanswered(403, "The practice copy answers only its own page.");
  if (method === "POST" && !headers["content-type"]?.startsWith("application/json"))
    throw new Unanswered(415, "Send JSON.");
}
