import type { ActionsByHeading } from "../common/declaration";
import { payAdvance } from "./advances/pay-advance";
import { recordRefund } from "./payments/record-refund";
import { archive } from "./archive/archive";
import { buyOverTheCounter } from "./bills/buy-over-the-counter";
import { editBill } from "./bills/edit-bill";
import { enterBill } from "./bills/enter-bill";
import { enterCreditNote } from "./bills/enter-credit-note";
import { voidBill } from "./bills/void-bill";
import { catalogue } from "./cataloguing/catalogue";
import { printRegister } from "./cataloguing/print-register";
import { recordDecisions } from "./committee/record-decisions";
import { cancelOrder } from "./orders/cancel-order";
import { changeFund, splitFunds } from "./orders/change-fund";
import { chooseAgent } from "./orders/choose-agent";
import { chooseAndOrder } from "./orders/choose-and-order";
import { extendDelivery } from "./orders/extend-delivery";
import { placeOrders } from "./orders/place-orders";
import { recordReply } from "./orders/record-reply";
import { reorderRest } from "./orders/reorder-rest";
import { acceptBestOffers } from "./quotations/accept-best-offers";
import { recordQuotation } from "./quotations/record-quotation";
import { sendEnquiries } from "./quotations/send-enquiries";
import { receive } from "./receipts/receive";
import { receiveWithBill } from "./receipts/receive-with-bill";
import { returnCopies } from "./receipts/return-copies";
import { thankDonor } from "./receipts/thank-donor";
import { undoReceipt } from "./receipts/undo-receipt";
import { editRequest } from "./requests/edit-request";
import { enterRequest } from "./requests/enter-request";
import { reopen } from "./requests/reopen";
import { giveUp } from "./requests/give-up";
import { passBill } from "./vouchers/pass-bill";
import { payBill } from "./vouchers/pay-bill";
import { requestPurchase } from "./vouchers/request-purchase";

export const BUYING_ACTIONS: ActionsByHeading = {
  Requests: [enterRequest, editRequest, recordDecisions, requestPurchase, giveUp, reopen],
  Offers: [sendEnquiries, recordQuotation, acceptBestOffers],
  Orders: [chooseAndOrder, chooseAgent, placeOrders, recordReply, extendDelivery, cancelOrder, reorderRest],
  Arrivals: [
    receiveWithBill,
    receive,
    buyOverTheCounter,
    undoReceipt,
    returnCopies,
    catalogue,
    thankDonor,
    printRegister,
    archive,
  ],
  "Bills and advances": [
    enterBill,
    passBill,
    payBill,
    enterCreditNote,
    editBill,
    voidBill,
    payAdvance,
    recordRefund,
  ],
  Funds: [changeFund, splitFunds],
};
