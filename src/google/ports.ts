// The engine's ports, implemented with Google's services. No service is called at load time, since the whole
// script is loaded for every call, and onOpen may run without any permissions.
import type { Cache, Clock, Mail, ScriptProperties, Ports, Triggers, Web } from "../engine/ports";
import { refuse } from "../engine/refusal";
import type { Moment } from "../values/days";
import { googleSigner } from "./callers";
import { googleDocuments } from "./documents";
import { otherWorkbooks } from "./other-workbooks";
import { googlePropertiesAndLock } from "./properties";
import { withinQuota } from "./quota";
import { googleScratch } from "./scratch";
import { googleSheets } from "./sheets";
import { STAFF_PACING } from "./sheets-calls";
import { googleWindows } from "./windows";

const LOCK_WAIT_MS = 30_000;
const FETCH_WAIT_SECONDS = 8;

const clock: Clock = {
  milliseconds: () => Date.now(),
  now: (zone) => Utilities.formatDate(new Date(), zone, "yyyy-MM-dd'T'HH:mm:ss") as Moment,
};

const cache: Cache = {
  getAll(keys) {
    try {
      return CacheService.getScriptCache().getAll(keys);
    } catch {
      return {};
    }
  },
  putAll(values, seconds) {
    try {
      CacheService.getScriptCache().putAll(values, seconds);
    } catch {
      // It is the same as if Google had dropped them at once.
    }
  },
};

const mail: Mail = {
  remainingToday: () => MailApp.getRemainingDailyQuota(),
  send({ to, subject, body, senderName, replyTo, attachment }, atLastMoment) {
    const attachments = attachment
      ? [withinQuota("documents", () => DriveApp.getFileById(attachment).getBlob())]
      : [];
    const message = {
      to,
      subject,
      body,
      attachments,
      name: senderName.replace(/[\s"<>]+/g, " "),
      ...(replyTo ? { replyTo } : {}),
    };
    atLastMoment();
    withinQuota("e-mails", () => MailApp.sendEmail(message));
  },
};

/** The top-level functions that the triggers call. */
const HANDLERS = { morning: "runMorning", outbox: "runOutbox" };

function ourTriggers(): GoogleAppsScript.Script.Trigger[] {
  return ScriptApp.getProjectTriggers().filter((trigger) =>
    Object.values(HANDLERS).includes(trigger.getHandlerFunction()),
  );
}

const triggers: Triggers = {
  mine: () => ourTriggers().map((trigger) => trigger.getUniqueId()),
  removeMine: () => ourTriggers().forEach((trigger) => ScriptApp.deleteTrigger(trigger)),
  install(zone, morningHour, everyMinutes) {
    triggers.removeMine();
    return {
      morning: ScriptApp.newTrigger(HANDLERS.morning)
        .timeBased()
        .everyDays(1)
        .atHour(morningHour)
        .inTimezone(zone)
        .create()
        .getUniqueId(),
      outbox: ScriptApp.newTrigger(HANDLERS.outbox)
        .timeBased()
        .everyMinutes(everyMinutes)
        .create()
        .getUniqueId(),
    };
  },
};

const web: Web = {
  get(url) {
    try {
      const options = { muteHttpExceptions: true, timeoutSeconds: FETCH_WAIT_SECONDS };
      const response = UrlFetchApp.fetch(url, options);
      const status = response.getResponseCode();
      return status === 200 ? { status, json: JSON.parse(response.getContentText()) as unknown } : { status };
    } catch {
      return { status: 0 };
    }
  },
};

/**
 * Some kinds of run have no active workbook, so its id is cached the first time that one does. The cache key
 * includes the script's id, so that a copy of the script can never open the original workbook.
 */
function workbookId(properties: ScriptProperties): string {
  const key = `workbook of ${ScriptApp.getScriptId()}`;
  const kept = properties.get(key);
  if (kept) return kept;
  const active = SpreadsheetApp.getActiveSpreadsheet() as GoogleAppsScript.Spreadsheet.Spreadsheet | null;
  const id =
    active?.getId() ??
    refuse(
      "This script does not belong to a workbook. Open the workbook, and choose Extensions > Apps Script.",
    );
  properties.set(key, id);
  return id;
}

export function googlePorts(pacing = STAFF_PACING, lockWaitMs = LOCK_WAIT_MS): Ports {
  let id: string | undefined;
  const { properties, lock } = googlePropertiesAndLock(lockWaitMs);
  const sheets = googleSheets(() => (id ??= workbookId(properties)), pacing);
  return {
    sheets,
    properties,
    cache,
    signer: googleSigner(properties),
    lock,
    clock,
    mail,
    triggers,
    web,
    others: otherWorkbooks,
    scratch: googleScratch(),
    documents: googleDocuments(() => sheets.id()),
    windows: googleWindows,
  };
}

/** People can untick permissions on Google's consent screen. This ends the run and asks again if they did. */
export function requireAllPermissions(): void {
  ScriptApp.requireAllScopes(ScriptApp.AuthMode.FULL);
}

export function logError(error: unknown): void {
  console.error(error instanceof Error ? (error.stack ?? error.message) : error);
}
