// Journals: subscriptions, the issues that they bring, and claims for those that do not come.
import type { Area } from "../common/declaration";
import { expectIssues, markUnobtainable } from "./answer-claims";
import { checkIn, undoCheckIn } from "./check-in";
import { checkJournals } from "./check-journals";
import { CLAIMS, claimSettings } from "./claim-letters";
import { JOURNAL_REPORTS } from "./journal-reports";
import { journalsToday } from "./journals-today";
import { renewSubscription, stopSubscription } from "./renewals";
import { saveSubscription } from "./save-subscription";
import { morningClaims, sendClaims } from "./send-claims";
import { holdings, issueNotes, subscriptions } from "./subscriptions";

export const serialsArea: Area = {
  tables: [subscriptions, holdings, issueNotes],
  actions: {
    Journals: [
      saveSubscription,
      checkIn,
      undoCheckIn,
      sendClaims,
      expectIssues,
      markUnobtainable,
      renewSubscription,
      stopSubscription,
    ],
  },
  reports: { Journals: JOURNAL_REPORTS },
  letters: CLAIMS,
  settings: [claimSettings],
  checks: [checkJournals],
  today: [journalsToday],
  morning: [{ action: morningClaims, tells: "if-it-wrote-letters" }],
};
