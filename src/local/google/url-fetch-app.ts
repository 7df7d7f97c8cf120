// UrlFetchApp never touches the network. An address with no canned answer is unreachable.
import * as v from "valibot";
import { drawOn } from "./allowances";
import { fail } from "./errors";
import type { Execution } from "./execution";
import { COUNT, FLAG, method, Service, TEXT } from "./service";
import type { CannedAnswer } from "./state";

const LONGEST_ADDRESS = 2048;
const FETCH_MS = 500;
const OPTIONS = v.strictObject({ muteHttpExceptions: v.optional(FLAG), timeoutSeconds: v.optional(COUNT) });

function answerFor(run: Execution, address: string): CannedAnswer {
  const { script, state } = run.google;
  if (address.length > LONGEST_ADDRESS) fail("Limit Exceeded: URLFetch URL Length.");
  if (script.manifest.urlFetchWhitelist?.every((start) => !address.startsWith(start)))
    fail(`Request to URL ${address} failed because the URL has not been whitelisted in the script manifest.`);
  drawOn(run, "urlfetch");
  run.spend(FETCH_MS);
  const [closest] = Object.entries(state.web)
    .filter(([start]) => address.startsWith(start))
    .sort(([a], [b]) => b.length - a.length);
  return closest?.[1] ?? fail(`Address unavailable: ${address}`);
}

export function urlFetchApp(run: Execution): Service {
  const fetch = method([TEXT, v.optional(OPTIONS)], (address, options) => {
    const { status, body } = answerFor(run, address);
    if (status >= 400 && !options?.muteHttpExceptions)
      fail(`Request failed for ${address} returned code ${status}.`);
    return new Service("HTTPResponse", {
      getResponseCode: method([], () => status),
      getContentText: method([], () => body),
    });
  });
  return new Service("UrlFetchApp", { fetch }, { scope: "script.external_request" });
}
