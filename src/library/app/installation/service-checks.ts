import { morningRunSilentSince, triggerOwner } from "../../../engine/set-up/triggers";
import { LARGEST_LAYOUT } from "../../../engine/storage/layout";
import { fromGoogleBooks, fromOpenLibrary, type LookUp } from "../../catalogue/look-up-isbn";
import { catalogueSettings } from "../../catalogue/catalogue-settings";
import { fetchRate } from "../../funds/fetch-rate";
import { type Checks, demand, demandSame, Skipped } from "./check";

const KNOWN_ISBN = "9780140328721";
const NO_ANSWER = "No usable answer.";

function demandBook(found: LookUp, cure: string): void {
  demand(found.book, `${"trouble" in found ? found.trouble : NO_ANSWER} ${cure}`);
}

export const SERVICE_CHECKS: Checks = {
  "Time zones are known"({ ports: { clock } }) {
    const hoursAhead = (zone: string): number =>
      Math.round((Date.parse(`${clock.now(zone)}Z`) - clock.milliseconds()) / 900_000) / 4;
    demandSame(["Asia/Kolkata", "Asia/Kathmandu", "Pacific/Honolulu"].map(hoursAhead), [5.5, 5.75, -10]);
  },
  "Links are signed in any alphabet"({ ports: { signer } }) {
    const signatures = ["é", "ग", "?", "?"].map((text) => signer.sign(text));
    demandSame([new Set(signatures).size, signatures.every((one) => /^[\da-f]{32}$/.test(one))], [3, true]);
  },
  "The layout fits in a property"({ ports: { properties, lock } }) {
    const text = "x".repeat(LARGEST_LAYOUT);
    properties.set("scratch", text);
    try {
      // Taking the lock makes the run fetch the properties from Google again.
      demandSame(
        lock.holding(() => properties.get("scratch")?.length),
        text.length,
      );
    } finally {
      properties.set("scratch", "");
    }
  },
  "The timers are running"({ ports, user, records }) {
    demand(!morningRunSilentSince(records()), "The morning run has stopped. Choose Set up.");
    const owner = triggerOwner(ports);
    if (owner && owner !== user) throw new Skipped("They are another account's.");
    demand(ports.triggers.mine().length === 2, "They are not both installed. Choose Set up.");
  },
  "Mail can go today"({ ports }) {
    const left = ports.mail.remainingToday();
    demand(left > 0, "The allowance is used up.");
    return `${left} left.`;
  },
  "Open Library answers": ({ ports }) =>
    demandBook(
      fromOpenLibrary(ports.web, [KNOWN_ISBN])(KNOWN_ISBN),
      "Try later. If it lasts, put a Google Books key in Settings, or type each book's details.",
    ),
  "Google Books answers"({ ports, records }) {
    const key = records().settings(catalogueSettings).googleBooksKey;
    if (!key) throw new Skipped("Settings has no key.");
    demandBook(
      fromGoogleBooks(ports.web, KNOWN_ISBN, key, records().library.country),
      "Check the key in Settings, or try tomorrow.",
    );
  },
  // The date is a Sunday, to check that the service falls back to an earlier day's rate.
  "Frankfurter answers": ({ ports }) =>
    demand("rate" in fetchRate(ports.web, "USD", "INR", "2026-01-04", 1), NO_ANSWER),
};
