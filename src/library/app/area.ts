// What spans the other areas, and the engine's own tabs and settings.
import { linkSettings, revocations } from "../../engine/auth/links";
import { staff } from "../../engine/auth/staff";
import { letterSettings } from "../../engine/letters/kinds";
import { history } from "../../engine/system";
import { letters, letterText, templates } from "../../engine/letters/tables";
import { librarySettings } from "../../engine/library-settings";
import { settings } from "../../engine/settings";
import { submissions, system } from "../../engine/system";
import { correction, correctionNotice } from "../../engine/letters/take-back";
import { steps } from "../../engine/undo/steps";
import { files } from "../../engine/upkeep/files";
import type { Area } from "../common/declaration";
import { annualStatistics } from "./catalogue/annual-statistics";
import { copyCard, titleCard } from "./catalogue/cards";
import { classStatistics } from "./catalogue/class-statistics";
import { titlesReport } from "./catalogue/titles-report";
import { lettersReport } from "./letters/letter-views";
import { lettersToday } from "./letters/letters-today";
import { discardLetters, markLettersDone, releaseLetters, resendLetters } from "./letters/outbox-actions";
import { acceptSuggestion, declined, declineSuggestion } from "./readers/answer-suggestion";
import { linkNotice, revokeLinks, sendLink } from "./readers/reader-links";
import { suggestions } from "./readers/suggestions";
import { suggestionsToday } from "./readers/suggestions-today";
import { recentSteps } from "./recent-steps";
import { saveStaff } from "./save-staff";
import { searchReport } from "./search/search-views";
import { staffList } from "./staff-list";
import { statusSheetReport } from "./status-sheet/status-report";
import { statusSettings } from "./status-sheet/status-settings";
import { moveClosedYears } from "./upkeep/closed-years";
import { damageToday, triggersToday, upkeepToday } from "./upkeep/upkeep-today";

export const appArea: Area = {
  tables: [
    suggestions,
    staff,
    letters,
    history,
    templates,
    settings,
    files,
    revocations,
    letterText,
    system,
    submissions,
    steps,
  ],
  actions: {
    Readers: [acceptSuggestion, declineSuggestion, sendLink, revokeLinks],
    Letters: [releaseLetters, resendLetters, markLettersDone, discardLetters],
    "The library": [saveStaff, moveClosedYears],
  },
  reports: {
    Requests: [searchReport, statusSheetReport],
    Accessions: [titlesReport],
    "The whole": [annualStatistics, classStatistics, lettersReport],
  },
  letters: [declined, linkNotice, correction, correctionNotice],
  settings: [librarySettings, letterSettings, linkSettings, statusSettings],
  cards: [titleCard, copyCard],
  lists: [staffList, recentSteps],
  today: [damageToday, triggersToday, upkeepToday, suggestionsToday, lettersToday],
};
