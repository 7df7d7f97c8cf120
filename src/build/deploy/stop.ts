/** A reason to stop that the person can act on. It is shown as it is, with no stack trace. */
export class Stop extends Error {}

export function stop(message: string): never {
  throw new Stop(message);
}

const AGAIN = "npm run deploy";

/** Advice for known errors, matched by message text because that is all clasp passes on from Google. */
const CURES: readonly (readonly [sign: RegExp, cure: string])[] = [
  [
    /not enabled the Apps Script API/i,
    "Your Google account does not yet let a program install scripts. To allow it:\n" +
      "  1. Open https://script.google.com/home/usersettings, signed in to the same account.\n" +
      "  2. Switch on “Google Apps Script API”.\n" +
      `  3. Wait two minutes, and run ${AGAIN} again.`,
  ],
  [
    /invalid_grant|invalid_rapt|No credentials found|insufficient authentication scopes|Insufficient Permission/i,
    `Your sign-in has run out, or lacks a permission. Run ${AGAIN} -- --login and tick every box.`,
  ],
  [
    /ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ECONNRESET|ECONNREFUSED|socket hang up/,
    `Google could not be reached. Check the connection, and run ${AGAIN} again.`,
  ],
  [
    /not found|does not have permission|invalid argument/i,
    "This account cannot edit that workbook or its script, or it has been deleted.\n" +
      `To use another account, run ${AGAIN} -- --login\n` +
      "To start again with another workbook, delete the file .clasp.local.json.",
  ],
];

/** `failed` says what did not happen, and `said` is clasp's own account of it. */
export function stopBecause(failed: string, said: string): never {
  const cure = CURES.find(([sign]) => sign.test(said))?.[1] ?? `It is safe to run ${AGAIN} again.`;
  stop(`${failed}\n\n${cure}\n\n(clasp said: ${said || "nothing"})`);
}
