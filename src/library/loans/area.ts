// The loans desk: members, loans, holds, reserves and fines.
import type { Area } from "../common/declaration";
import { checkLoans } from "./check-loans";
import { DESK_REPORTS } from "./desk-reports";
import { endReserve, saveCategory, saveMember, saveReserve, saveTerm } from "./keeping-lists";
import { lend, markLost, renew, takeBack } from "./loan-actions";
import { loansToday } from "./loans-today";
import { memberList } from "./member-list";
import { morningLoans } from "./morning-loans";
import { holdNotice, loanNotice, recallNotice } from "./notices";
import { payFine, waiveFine } from "./pay-fine";
import { categories, categorySettings, deskSettings } from "./policy";
import { recall, withdrawHold } from "./recall";
import { scan } from "./scan";
import { setCopyStatus } from "./set-copy-status";
import { fines, holds, loanLog, loans, members, reserves, terms } from "./tables";
import { USE_REPORTS } from "./use-reports";

export const loansArea: Area = {
  tables: [members, categories, terms, loans, holds, reserves, fines, loanLog],
  actions: {
    Loans: [lend, takeBack, renew, recall, withdrawHold, scan, payFine, waiveFine, markLost],
    Catalogue: [setCopyStatus],
    "Members and reserves": [saveMember, saveCategory, saveTerm, saveReserve, endReserve],
  },
  reports: { Loans: [...DESK_REPORTS, ...USE_REPORTS] },
  letters: [recallNotice, holdNotice, loanNotice],
  settings: [categorySettings, deskSettings],
  lists: [memberList],
  checks: [checkLoans],
  today: [loansToday],
  morning: [{ action: morningLoans }],
};
