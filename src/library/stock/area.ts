// Keeping the catalogue true to the shelves: stock checks, and writing copies off.
import type { Area } from "../common/declaration";
import { finishStockCheck, startStockCheck } from "./check-actions";
import { stockCheckReport } from "./check-report";
import { checkStock } from "./check-stock";
import { stockLossesReport } from "./losses-report";
import { stockToday } from "./stock-today";
import { stockChecks, stockResults } from "./tables";
import { restoreCopy, withdraw } from "./withdraw";
import { writeOffReport } from "./write-off-report";

export const stockArea: Area = {
  tables: [stockChecks, stockResults],
  actions: { Stock: [startStockCheck, checkStock, finishStockCheck, withdraw, restoreCopy] },
  reports: { Stock: [stockCheckReport, stockLossesReport, writeOffReport] },
  today: [stockToday],
};
