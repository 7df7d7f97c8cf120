// Buying a book, from a reader's request to the shelf, and paying for it.
import type { Area } from "../common/declaration";
import { BUYING_ACTIONS } from "./action-list";
import { advances } from "./advances/advances";
import { checkAdvances } from "./advances/check-advances";
import { archived } from "./archive/archived";
import { billCard } from "./bills/bill-card";
import { billLines, bills, creditNotes } from "./bills/bills";
import { checkBills } from "./bills/check-bills";
import { checkCatalogue } from "./cataloguing/check-accessions";
import { committeeSettings } from "./committee/approval";
import { decisions } from "./committee/decisions";
import { rejected } from "./committee/record-decisions";
import { cancellation, enquiry, firstReminder, order, secondReminder, thanks } from "./orders/agent-letters";
import { chase } from "./orders/chase";
import { checkFunds } from "./orders/check-spending";
import { journalOrders } from "./orders/journal-orders";
import { amendment, returnLetter } from "./orders/correction-letters";
import { orderCard } from "./orders/order-card";
import { payments } from "./payments/payments";
import { quotations } from "./quotations/quotations";
import { receipts } from "./receipts/receipts";
import { returns } from "./receipts/returns";
import { BUYING_REPORTS } from "./report-list";
import { agentCard } from "./reports/agent-card";
import { requestCard } from "./requests/card";
import { checkRequests } from "./requests/check-requests";
import { refreshMatchKeys } from "./requests/match-keys";
import { acknowledgement, arrival, statement, unavailable } from "./requests/notices";
import { requestSettings } from "./requests/request-settings";
import { requests } from "./requests/requests";
import { billsToday, moneyOwedToday } from "./today/money-today";
import { requestsToday, routineToday, unreadableRequestsToday } from "./today/requests-today";
import { accountsSettings } from "./vouchers/accounts";
import { adjustmentSlip, advanceSlip, paymentSlip } from "./vouchers/slips";
import { purchaseRequest, receiptVoucher, sanction } from "./vouchers/vouchers";

export const buyingArea: Area = {
  tables: [
    requests,
    quotations,
    receipts,
    bills,
    billLines,
    creditNotes,
    advances,
    decisions,
    archived,
    journalOrders,
    returns,
    payments,
  ],
  actions: BUYING_ACTIONS,
  reports: BUYING_REPORTS,
  letters: [
    enquiry,
    order,
    firstReminder,
    secondReminder,
    cancellation,
    amendment,
    returnLetter,
    thanks,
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
  ],
  settings: [requestSettings, committeeSettings, accountsSettings],
  cards: [requestCard, orderCard, billCard, agentCard],
  checks: [checkFunds, checkRequests, checkBills, checkAdvances, checkCatalogue],
  today: [unreadableRequestsToday, requestsToday, routineToday, moneyOwedToday, billsToday],
  morning: [{ action: refreshMatchKeys }, { action: chase, tells: "always" }],
};
