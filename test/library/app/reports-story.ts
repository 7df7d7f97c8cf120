// Nine weeks of a library, small enough that every report's figures can be worked out on paper.
import { sharedLibrary } from "../../buying";

export function nineWeeks() {
  const library = sharedLibrary();
  const choose = (number, title, fields) => library.choose(number, { title, ...fields });
  const asha = { requester: "Asha Rao" };

  library.do("save-fund", { code: "REF", name: "Reference", allocation: "5000" });
  library.do("save-rate", { currency: "GBP", rate: "100" });
  library.do("save-subject", { code: "GEO", name: "Geography" });
  library.do("save-subject", { code: "PHY", name: "Physics" });
  library.do("save-agent", { code: "NEAR", address: "1 Mill Lane", city: "Pune", postalCode: "411001" });
  library.do("save-agent", { code: "ZED", name: "Zed Stall", city: "Agra" });
  library.do("save-agent", { code: "QUILL", name: "Quill Press", kind: "direct-publisher", city: "Agra" });
  library.do("save-agent", { code: "GONE", name: "Gone Books", city: "Agra", retired: true });

  // A: 3 × 500.00 less 10% is 1,350.00. It comes in two parcels, and is archived. B's receipt is undone.
  library.request("A", { title: "River Deltas", authors: "Sen, M.", copies: 3, subject: "GEO", ...asha });
  library.do("send-enquiries");
  library.on("2026-06-03").do("choose-agent", { request: "A", agent: "NEAR", discount: "10" });
  choose("B", "Seed Banks", { copies: 2, price: "200", subject: "PHY", fund: "REF" });
  library.do("place-orders");
  // C is foreign: ordered at 20.00 × 100, billed at 15.00 × 110, and credited 1.00 × 110, which leaves 1,540.00.
  library.on("2026-06-05");
  choose("C", "Glass Making", { agent: "OVER", price: "20", currency: "GBP", subject: "PHY" });
  library.do("place-orders");
  // P is a personal purchase.
  library
    .on("2026-06-10")
    .order("P", { title: "Star Charts", price: "300", use: "personal", fund: null, ...asha });
  library.on("2026-06-13").do("receive", { request: "A", copies: 2 });
  library.do("receive", { request: "B" });
  library.do("undo-receipt", { request: "B" });
  library.on("2026-06-20").do("receive", { request: "P" });
  library.bill("N/1", [{ request: "P", price: "300" }]);
  library.on("2026-06-25").do("receive", { request: "A" });
  library.bill("N/2", [{ request: "A", price: "500", discount: "10" }]);
  library.on("2026-06-28").do("catalogue", { request: "A", classNumber: "551.4", authorMark: "SEN" });
  library.on("2026-06-30").do("print-register");
  library.do("archive");

  // G is a gift. D is cancelled and ordered elsewhere, E is out of print and given up, and the agent cancels F.
  library.on("2026-07-02").request("G", { title: "=SUM(A1)", kind: "gift", subject: "GEO", fund: null });
  library.on("2026-07-06");
  choose("D", "Old Bridges", { copies: 2, price: "400", ...asha });
  choose("E", "Tea Estates");
  choose("F", "Salt Pans");
  library.do("place-orders");
  library.on("2026-07-10").do("cancel-order", { request: "D" });
  library.do("record-reply", { request: "E", reply: "OP" });
  library.on("2026-07-11").do("record-reply", { request: "F", reply: "CAN" });
  library.on("2026-07-12").do("choose-agent", { request: "D", agent: "OVER", price: "400", currency: "INR" });
  library.do("place-orders");
  library.do("give-up", { request: "E", reason: "No reprint" });
  library.do("archive");
  // B gets its reminder, and then is overdue.
  library.morning("2026-07-15");
  library.on("2026-07-20").do("pay-advance", { request: "D", amount: "300" });
  library.on("2026-07-25").do("receive", { request: "C" });
  library.do("save-rate", { currency: "GBP", rate: "110" });
  library.bill("O/1", [{ request: "C", price: "20", discount: "25" }], { agent: "OVER" });
  library.morning("2026-07-31");

  library.on("2026-08-03");
  library.do("enter-credit-note", { agent: "OVER", number: "O/C", bill: "O/1", request: "C", amount: "1" });
  library.on("2026-08-04").do("catalogue", { request: "C", classNumber: "530" });
  library.request("W", { title: "Wind Farms", subject: "PHY", publisher: "Sample House", year: "2026" });
  library.request("K", { title: "Clay Pots", kind: "on-approval", price: "250" });
  library.do("record-decisions", { meeting: "1", request: "W", decision: "approved" });
  library.do("record-quotation", { request: "W", agent: "NEAR", price: "500", discount: "20" });
  return library.on("2026-08-05");
}
