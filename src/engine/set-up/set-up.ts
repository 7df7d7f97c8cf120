// Set-up makes a workbook ready, and can be run again at any time to make whatever has gone missing.
import { conventionsOf } from "../../values/countries";
import { MONTHS } from "../../values/days";
import { mapValues } from "../../values/lists";
import { joined, listed } from "../../values/text";
import { linkSettings } from "../auth/links";
import { administrators, demandRole, staff } from "../auth/staff";
import type { Draft } from "../draft";
import * as field from "../fields";
import { describeFields } from "../form";
import { given, parseInput } from "../input";
import { doubtUnsentLetters, unsentLetters } from "../letters/outbox";
import { templates } from "../letters/tables";
import { librarySettings } from "../library-settings";
import { whole } from "../needs";
import type { Done, Form, Step } from "../protocol";
import { Records } from "../records";
import { Refusal, Unconfirmed } from "../refusal";
import { type Setting, type SettingGroup, settingRow, settings, settingsIn } from "../settings";
import { discoverLayout } from "../storage/layout";
import { loadUnchecked } from "../storage/fetch";
import { refuseIfNewer } from "../storage/load";
import { FORMAT_VERSION } from "../system";
import type { CallContext } from "../call-context";
import { ensureTemplates, folderIsHidden, giveRealNames } from "./drive";
import { ensureLocale } from "./locale";
import { mendFirst } from "./mend-first";
import { carryOut, migrate, type Migration, type RowWork, saveDraft } from "./migrate";
import { shapeTabs, type StartPage, storedFormatVersion } from "./tabs";
import { disownTriggers, ensureTriggers, morningRunSilentSince } from "./triggers";

/** The script property that holds the format version of the last set-up. */
export const FORMAT_KEY = "format";

export interface Blueprint {
  readonly migrations: readonly Migration[];
  /** What is done once to a workbook that has been copied, and so has come without its mirror. */
  readonly onCopy: RowWork;
  readonly settings: readonly SettingGroup[];
  /** Settings that the set-up form asks about too. A script may leave them out. */
  readonly asked: Readonly<Record<string, Setting<string>>>;
  readonly startPage: StartPage;
  /** What a new library should do first. */
  readonly firstSteps: readonly Step[];
}

const { name, address, email, country } = librarySettings.settings;
const libraryFields = {
  name: field.required(name.field),
  address: address.field,
  country: field.required({
    ...country.field,
    help: "Sets the currency, the time zone, dates and the financial year. Each can be changed in Settings.",
  }),
  email: email.field,
};

function fieldsOf({ asked }: Blueprint): field.Fields {
  return { ...libraryFields, ...mapValues(asked, (one) => one.field) };
}

/** What the form shows for a setting until it is changed. */
function answerOnFile(records: Records | null, { asked }: Blueprint, key: string): string | null {
  return records?.find(settings, key)?.value ?? asked[key]?.usual ?? null;
}

function savedAnswers(context: CallContext, blueprint: Blueprint): Form["values"] {
  const answersIn = (records: Records | null): Form["values"] =>
    mapValues(fieldsOf(blueprint), (_, key) => answerOnFile(records, blueprint, key) ?? undefined);
  try {
    return answersIn(new Records(loadUnchecked(context, [])));
  } catch (error) {
    if (error instanceof Refusal) return answersIn(null);
    throw error;
  }
}

export function setUpForm(context: CallContext, blueprint: Blueprint): Form {
  return {
    action: "set-up",
    title: "Set up Shelfward",
    summary:
      "Makes the tabs, the letter templates and the morning run. It is safe to run again: it makes only what is missing.",
    submit: "Set up",
    writesLetters: false,
    fields: describeFields(fieldsOf(blueprint)),
    values: savedAnswers(context, blueprint),
  };
}

/**
 * Writes a row for every setting. The country's defaults (currency, dates and so on) apply only at the first
 * set-up, since changing them later would change the meaning of existing amounts.
 */
function writeSettings(
  draft: Draft,
  groups: readonly SettingGroup[],
  answers: Readonly<Record<string, unknown>>,
): void {
  const isFirst = !draft.find(settings, "currency")?.value;
  const chosen: Record<string, unknown> = {
    ...(isFirst ? conventionsOf(String(answers.country)) : {}),
    ...answers,
  };
  for (const [key, one] of groups.flatMap(settingsIn)) {
    const saved = draft.find(settings, key);
    draft.save(settings, settingRow(key, one, key in chosen ? chosen[key] : saved ? saved.value : one.usual));
  }
}

const SET_UP_READS = [whole(templates), whole(staff), unsentLetters];

const FOLDER_HIDDEN =
  "You cannot open the library's Shelfward folder in Drive. If a colleague set this workbook up, ask them to share it with you. " +
  "Go on only if it is gone for good: a new folder will be made, with the standard letters.";

export function setUp(context: CallContext, blueprint: Blueprint, sent: unknown, confirm: boolean): Done {
  const answers = given(parseInput(fieldsOf(blueprint), sent));
  const { ports, user } = context;
  const started = ports.clock.milliseconds();
  return ports.lock.holding(() => {
    const mended = mendFirst(context);
    const tabs = ports.sheets.tabs();
    const version = storedFormatVersion(context, tabs);
    refuseIfNewer(version);
    const isUpdate = version > 0 && version < FORMAT_VERSION;
    // The frequent trigger goes by this to finish an update, also of a workbook that has gone back.
    if (isUpdate) ports.properties.forget(FORMAT_KEY);
    shapeTabs(context, tabs, blueprint.startPage, isUpdate);
    discoverLayout(context);

    const fresh = saveDraft(context, SET_UP_READS, (draft) => {
      const isOurs = draft.fact("workbookId") === ports.sheets.id();
      if (isOurs && !confirm && folderIsHidden(ports.documents, draft))
        throw new Unconfirmed([{ message: FOLDER_HIDDEN }]);
      if (!isOurs || administrators(draft).length === 0)
        draft.save(staff, { email: user, role: "administrator" });
      // Any editor may run set-up to repair the workbook, but only an administrator may change its settings.
      const changesSettings = Object.entries(answers).some(
        ([key, value]) => answerOnFile(draft, blueprint, key) !== value,
      );
      if (changesSettings) demandRole(draft, user, "administrator", "Changing the settings");
      writeSettings(draft, blueprint.settings, answers);
      return !isOurs;
    });
    const due = blueprint.migrations.filter(({ to }) => isUpdate && to > version);
    migrate(context, due, started);
    if (version > 0 && fresh) carryOut(context, blueprint.onCopy, started);
    // This write marks the workbook as set up. It comes after the settings, so it uses the library's zone.
    const { records, made } = saveDraft(context, SET_UP_READS, (draft) => {
      draft.setFact("formatVersion", String(FORMAT_VERSION));
      draft.setFact("workbookId", ports.sheets.id());
      const goneQuiet = morningRunSilentSince(draft) !== null;
      if (fresh || goneQuiet) draft.setFact("setUpOn", draft.today);
      if (fresh) doubtUnsentLetters(draft);
      if (fresh && draft.fact("backupsFolder")) draft.setFact("backupsFolder", "");
      // A copy must publish its own requester page: the original's page would reject this workbook's links.
      if (fresh) draft.save(settings, settingRow("requesterPage", linkSettings.settings.requesterPage, null));
      const made = ensureTemplates(context, draft, { fresh, isUpdate });
      // This must precede the write, after which a second try could not tell that the morning run had stopped.
      if (goneQuiet) disownTriggers(ports);
      return { records: draft, made };
    });
    ports.properties.set(FORMAT_KEY, String(FORMAT_VERSION));
    giveRealNames(context, records);
    const localeWarning = ensureLocale(ports.sheets, records.library);

    const { currency, zone, firstMonth } = records.library;
    const owner = ensureTriggers(ports, user, zone);
    const message = joined(
      [
        `${records.library.name} is set up: money in ${currency}, the financial year from ${MONTHS[firstMonth - 1] ?? ""}, and the time of ${zone}.`,
        `The morning run, and the mail that it sends, use the account ${owner}.`,
        ...mended,
        localeWarning,
        !fresh &&
          made.length > 0 &&
          `These templates were ${isUpdate ? "missing or out of date, and have been made" : "missing, and have been made again"}: ${listed(made)}.`,
      ],
      "\n\n",
    );
    return { message, lettersWaiting: 0, next: fresh ? blueprint.firstSteps : [] };
  });
}
