// The copies that the library owns, however they came.
import type { Area } from "../common/declaration";
import { addCopy } from "./add-copy";
import { addShelf } from "./add-shelf";
import { additionsReport } from "./additions-report";
import { catalogueSettings } from "./catalogue-settings";
import { copies, copiesUndo } from "./copies";
import { copiesReport } from "./copies-report";
import { editCopy } from "./edit-copy";
import { editTitle } from "./edit-title";
import { lookUpTitles } from "./look-up-titles";
import { mergeTitles, moveCopy } from "./merge-titles";
import { proofReport } from "./proof-report";
import { setLocation } from "./set-location";
import { withdrawals } from "./withdrawals";

export const catalogueArea: Area = {
  tables: [copies, withdrawals],
  actions: {
    Catalogue: [addCopy, addShelf, lookUpTitles, editTitle, editCopy, setLocation, mergeTitles, moveCopy],
  },
  undoRules: [copiesUndo],
  reports: { Accessions: [additionsReport, copiesReport, proofReport] },
  settings: [catalogueSettings],
};
