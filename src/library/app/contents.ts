// Everything that the library is made of. A new table, action, report or letter is added to its list here.
import type { Action } from "../../engine/action";
import { revocations } from "../../engine/auth/links";
import { staff } from "../../engine/auth/staff";
import type { LetterKind } from "../../engine/letters/kinds";
import { letters, letterText, templates } from "../../engine/letters/tables";
import type { Report } from "../../engine/report";
import { settings } from "../../engine/settings";
import { history, submissions, system } from "../../engine/system";
import type { Table } from "../../engine/table";
import { files } from "../../engine/upkeep/files";
import { addressesReport, addressLabelsReport } from "../agents/address-reports";
import { agents } from "../agents/agents";
import { saveAgent } from "../agents/save-agent";
import { advances } from "../buying/advances/advances";
import { advancesReport } from "../buying/advances/advances-report";
import { payAdvance } from "../buying/advances/pay-advance";
import { recordRefund } from "../buying/advances/record-refund";
import { archive, archiveReport } from "../buying/archive/archive";
import { archived } from "../buying/archive/archived";
import { billLinesReport, billsReport } from "../buying/bills/bill-reports";
import { billLines, bills, creditNotes } from "../buying/bills/bills";
import { buyOverTheCounter } from "../buying/bills/buy-over-the-counter";
import { enterBill } from "../buying/bills/enter-bill";
import { enterCreditNote } from "../buying/bills/enter-credit-note";
import { voidBill } from "../buying/bills/void-bill";
import { cardsReport } from "../buying/cataloguing/cards";
import { catalogue } from "../buying/cataloguing/catalogue";
import { barcodeLabelsReport, spineLabelsReport } from "../buying/cataloguing/labels";
import { orderCardsReport } from "../buying/cataloguing/order-cards";
import { printRegister } from "../buying/cataloguing/print-register";
import { registerReport } from "../buying/cataloguing/register-report";
import { agendaReport, decisionsReport, spendingReport } from "../buying/committee/committee-reports";
import { decisions } from "../buying/committee/decisions";
import { recordDecisions, rejected } from "../buying/committee/record-decisions";
import {
  cancellation,
  enquiry,
  firstReminder,
  order,
  secondReminder,
  thanks,
} from "../buying/orders/agent-letters";
import { cancelOrder } from "../buying/orders/cancel-order";
import { changeFund, splitFunds } from "../buying/orders/change-fund";
import { chooseAgent } from "../buying/orders/choose-agent";
import { chooseAndOrder } from "../buying/orders/choose-and-order";
import { extendDelivery } from "../buying/orders/extend-delivery";
import { journalOrders } from "../buying/orders/journal-orders";
import { onOrderReport, pendingOrdersReport, toCancelReport } from "../buying/orders/order-reports";
import { placeOrders } from "../buying/orders/place-orders";
import { recordReply } from "../buying/orders/record-reply";
import { acceptBestOffers } from "../buying/quotations/accept-best-offers";
import { comparativeStatement } from "../buying/quotations/comparative-statement";
import { quotations } from "../buying/quotations/quotations";
import { recordQuotation } from "../buying/quotations/record-quotation";
import { sendEnquiries } from "../buying/quotations/send-enquiries";
import { receipts } from "../buying/receipts/receipts";
import { receive } from "../buying/receipts/receive";
import { receiveWithBill } from "../buying/receipts/receive-with-bill";
import { thankDonor } from "../buying/receipts/thank-donor";
import { undoReceipt } from "../buying/receipts/undo-receipt";
import { agentsReport } from "../buying/reports/agents-report";
import { arrivalsReport, subjectsReport } from "../buying/reports/arrival-reports";
import { deliveriesReport, deliveryTimesReport } from "../buying/reports/delivery-reports";
import { fundActivityReport } from "../buying/reports/fund-activity-report";
import { newPublicationsReport } from "../buying/reports/new-publications-report";
import { notAvailableReport, requesterReport } from "../buying/reports/outcome-reports";
import { daysByStageReport, daysToShelfReport } from "../buying/reports/shelf-time-reports";
import { workReport } from "../buying/reports/work-report";
import { editRequest } from "../buying/requests/edit-request";
import { enterRequest } from "../buying/requests/enter-request";
import { giveUp } from "../buying/requests/give-up";
import { acknowledgement, arrival, statement, unavailable } from "../buying/requests/notices";
import { requestsReport, traceReport } from "../buying/requests/request-reports";
import { requests } from "../buying/requests/requests";
import { passBill } from "../buying/vouchers/pass-bill";
import { payBill } from "../buying/vouchers/pay-bill";
import { requestPurchase } from "../buying/vouchers/request-purchase";
import { adjustmentSlip, advanceSlip, paymentSlip } from "../buying/vouchers/slips";
import { purchaseRequest, receiptVoucher, sanction } from "../buying/vouchers/vouchers";
import { addCopy } from "../catalogue/add-copy";
import { additionsReport } from "../catalogue/additions-report";
import { copies } from "../catalogue/copies";
import { copiesReport } from "../catalogue/copies-report";
import { saveSubject, subjects } from "../common/subjects";
import { changeAllocation, transferAllocation } from "../funds/allocations";
import { funds } from "../funds/funds";
import { fundsReport } from "../funds/funds-report";
import { ledger } from "../funds/ledger";
import { ledgerReport } from "../funds/ledger-report";
import { rates } from "../funds/rates";
import { rollOver } from "../funds/roll-over";
import { saveFund } from "../funds/save-fund";
import { saveRate } from "../funds/save-rate";
import { DESK_REPORTS } from "../loans/desk-reports";
import { endReserve, saveCategory, saveMember, saveReserve, saveTerm } from "../loans/keeping-lists";
import { lend, markLost, renew, takeBack } from "../loans/loan-actions";
import { holdNotice, loanNotice, recallNotice } from "../loans/notices";
import { payFine, waiveFine } from "../loans/pay-fine";
import { categories } from "../loans/policy";
import { recall, withdrawHold } from "../loans/recall";
import { scan } from "../loans/scan";
import { setCopyStatus } from "../loans/set-copy-status";
import { fines, holds, loanLog, loans, members, reserves, terms } from "../loans/tables";
import { USE_REPORTS } from "../loans/use-reports";
import { expectIssues, markUnobtainable } from "../serials/answer-claims";
import { checkIn, undoCheckIn } from "../serials/check-in";
import { CLAIMS } from "../serials/claim-letters";
import { JOURNAL_REPORTS } from "../serials/journal-reports";
import { renewSubscription, stopSubscription } from "../serials/renewals";
import { saveSubscription } from "../serials/save-subscription";
import { sendClaims } from "../serials/send-claims";
import { holdings, issueNotes, subscriptions } from "../serials/subscriptions";
import { lettersReport } from "./letters/letter-views";
import { discardLetters, markLettersDone, releaseLetters, resendLetters } from "./letters/outbox-actions";
import { digest } from "./morning-run";
import { acceptSuggestion, declined, declineSuggestion } from "./readers/answer-suggestion";
import { linkNotice, revokeLinks, sendLink } from "./readers/reader-links";
import { suggestions } from "./readers/suggestions";
import { saveSettings } from "./save-settings";
import { saveStaff } from "./save-staff";
import { searchReport } from "./search/search-views";
import { statusSheetReport } from "./status-sheet/status-report";
import { todayReport } from "./today/today";
import { checkReport } from "./upkeep/check";
import { moveClosedYears } from "./upkeep/closed-years";
import { repair } from "./upkeep/repair";

/** In the order of their tabs. */
export const TABLES: readonly Table[] = [
  requests,
  agents,
  funds,
  bills,
  copies,
  subscriptions,
  members,
  loans,
  letters,
  billLines,
  creditNotes,
  advances,
  ledger,
  rates,
  suggestions,
  decisions,
  quotations,
  receipts,
  holdings,
  issueNotes,
  journalOrders,
  holds,
  reserves,
  fines,
  loanLog,
  terms,
  categories,
  subjects,
  archived,
  history,
  templates,
  staff,
  settings,
  files,
  revocations,
  letterText,
  system,
  submissions,
];

/** By the heading under which the sidebar and the reference list them. */
export const ACTIONS: Readonly<Record<string, readonly Action[]>> = {
  Requests: [enterRequest, editRequest, recordDecisions, requestPurchase, giveUp],
  Offers: [sendEnquiries, recordQuotation, acceptBestOffers],
  Orders: [chooseAndOrder, chooseAgent, placeOrders, recordReply, extendDelivery, cancelOrder],
  Arrivals: [
    receiveWithBill,
    receive,
    buyOverTheCounter,
    undoReceipt,
    catalogue,
    thankDonor,
    printRegister,
    archive,
  ],
  "Bills and advances": [enterBill, passBill, payBill, enterCreditNote, voidBill, payAdvance, recordRefund],
  Funds: [saveFund, changeAllocation, transferAllocation, changeFund, splitFunds, saveRate, rollOver],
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
  Loans: [lend, takeBack, renew, recall, withdrawHold, scan, payFine, waiveFine, markLost],
  "Members and the shelf": [
    saveMember,
    saveCategory,
    saveTerm,
    addCopy,
    setCopyStatus,
    saveReserve,
    endReserve,
  ],
  Readers: [acceptSuggestion, declineSuggestion, sendLink, revokeLinks],
  Letters: [releaseLetters, resendLetters, markLettersDone, discardLetters],
  "The library": [saveAgent, saveSubject, saveStaff, saveSettings, repair, moveClosedYears],
};

/** By the heading under which the sidebar lists them. */
export const REPORT_GROUPS: Readonly<Record<string, readonly Report[]>> = {
  Requests: [
    searchReport,
    requestsReport,
    onOrderReport,
    toCancelReport,
    notAvailableReport,
    requesterReport,
    traceReport,
    archiveReport,
    statusSheetReport,
  ],
  Selection: [agendaReport, decisionsReport, spendingReport, comparativeStatement],
  Agents: [
    pendingOrdersReport,
    agentsReport,
    deliveryTimesReport,
    deliveriesReport,
    addressesReport,
    addressLabelsReport,
  ],
  "Funds and bills": [
    fundsReport,
    fundActivityReport,
    ledgerReport,
    billsReport,
    billLinesReport,
    advancesReport,
  ],
  Accessions: [
    arrivalsReport,
    subjectsReport,
    additionsReport,
    newPublicationsReport,
    registerReport,
    copiesReport,
  ],
  "Cards and labels": [orderCardsReport, cardsReport, spineLabelsReport, barcodeLabelsReport],
  Journals: JOURNAL_REPORTS,
  Loans: [...DESK_REPORTS, ...USE_REPORTS],
  "The whole": [todayReport, workReport, daysToShelfReport, daysByStageReport, lettersReport, checkReport],
};

export const REPORTS: readonly Report[] = Object.values(REPORT_GROUPS).flat();

export const LETTER_KINDS: readonly LetterKind[] = [
  enquiry,
  order,
  firstReminder,
  secondReminder,
  cancellation,
  thanks,
  ...CLAIMS,
  purchaseRequest,
  sanction,
  receiptVoucher,
  paymentSlip,
  advanceSlip,
  adjustmentSlip,
  acknowledgement,
  arrival,
  unavailable,
  rejected,
  statement,
  declined,
  linkNotice,
  recallNotice,
  holdNotice,
  loanNotice,
  digest,
];
