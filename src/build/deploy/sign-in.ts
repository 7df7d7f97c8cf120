import { type Clasp, jsonIn } from "./clasp";
import type { Options } from "./options";
import { stop } from "./stop";

/** The signed-in address, if any. clasp's "loggedIn" is no use: it stays true after a sign-in expires. */
async function account(clasp: Clasp): Promise<string | undefined> {
  return (jsonIn(await clasp.ask(["show-authorized-user", "--json"])) as { email?: string } | null)?.email;
}

const IN_BROWSER = "Sign in with the Google account that is to own the workbook, and tick every box.";
const ELSEWHERE =
  "Open the link below on any device. The last page will fail to load, as it should: paste its address here.";

/** Signs in if need be, and returns the account's address. */
export async function signIn(clasp: Clasp, options: Options, say: (text: string) => void): Promise<string> {
  const known = options.login ? undefined : await account(clasp);
  if (known) return known;
  say(options.browser ? IN_BROWSER : `${IN_BROWSER}\n${ELSEWHERE}`);
  const finished = await clasp.show(options.browser ? ["login"] : ["login", "--no-localhost"]);
  return (
    (finished ? await account(clasp) : undefined) ??
    stop(
      "Signing in to Google did not finish, so nothing was changed. Check the connection, and try again.\n" +
        "If this computer has no browser, run npm run deploy -- --no-browser",
    )
  );
}
