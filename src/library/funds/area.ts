// Funds, their ledger, exchange rates and the financial year.
import type { Area } from "../common/declaration";
import { changeAllocation, transferAllocation } from "./allocations";
import { fundCard } from "./fund-card";
import { fundList, rateList } from "./fund-lists";
import { funds } from "./funds";
import { fundsReport } from "./funds-report";
import { ledger, moneySettings } from "./ledger";
import { ledgerReport } from "./ledger-report";
import { rates } from "./rates";
import { rollOver } from "./roll-over";
import { saveFund } from "./save-fund";
import { saveRate } from "./save-rate";
import { ledgerUndo } from "./undo-ledger";
import { yearsToday } from "./years-today";

export const fundsArea: Area = {
  tables: [funds, ledger, rates],
  actions: { Funds: [saveFund, changeAllocation, transferAllocation, saveRate, rollOver] },
  reports: { "Funds and bills": [fundsReport, ledgerReport] },
  settings: [moneySettings],
  lists: [fundList, rateList],
  undoRules: [ledgerUndo],
  cards: [fundCard],
  today: [yearsToday],
};
