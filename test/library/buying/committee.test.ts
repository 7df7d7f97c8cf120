import { expect, test } from "vitest";
import { openLibrary } from "../../buying";

function withCommittee() {
  const library = openLibrary();
  library.do("save-settings", { committeeApproval: true });
  return library;
}

const decide = (library, meeting, ...decisions) =>
  library.do("record-decisions", {
    meeting,
    decisions: decisions.map(([request, decision, reason]) => ({ request, decision, reason })),
  });

test("an official request gets no enquiry and no agent until it is approved", () => {
  const library = withCommittee();
  library.request("R1");
  library.request("MINE", { use: "personal" });
  library.request("GIFT", { kind: "gift" });
  expect(library.do("send-enquiries").requests).toEqual(["MINE"]);
  library.refuses("send-enquiries", { requests: ["R1"] }, /not been approved/);
  library.refuses("choose-and-order", { request: "R1", agent: "NEAR" }, /not been approved/);
  library.refuses("record-decisions", { meeting: "1", request: "MINE", decision: "approved" }, /personal/);
  expect(library.today()).toContain("1 title for the committee");
  decide(library, "1", ["R1", "approved"]);
  expect(library.do("send-enquiries").requests).toEqual(["R1"]);
});

test("the agenda sets each estimate against its fund, and a deferred title is on the next", () => {
  const library = withCommittee();
  library.do("save-rate", { currency: "USD", rate: "80" });
  library.request("R1", { copies: 4, price: "2000" });
  library.request("R2", { price: "30", currency: "USD" });
  library.request("R3", { price: "9", currency: "EUR" });
  const agenda = library.call("report", { report: "agenda", filters: { meeting: "7" } });
  expect(agenda.rows.map((row) => [row.request, row.estimate, row.left])).toEqual([
    ["R1", "8000.00", "2000.00"],
    ["R2", "2400.00", "-400.00"],
    ["R3", null, "-400.00"],
  ]);
  expect(agenda.notes).toEqual([
    "Books: INR 10,400.00 is asked for, and INR 10,000.00 is available.",
    "Not in the totals: R3 “Glass Making” has no rate for EUR.",
  ]);

  library.refuses(
    "record-decisions",
    { meeting: "7", requests: ["R3", "r3"], decision: "rejected" },
    /on the list twice/,
  );
  library.do("record-decisions", {
    meeting: "7",
    others: "approved",
    decisions: [
      { request: "R1" },
      { request: "R2", decision: "deferred" },
      { request: "R3", decision: "rejected", reason: "Out of scope" },
    ],
  });
  expect(library.rows("agenda")).toMatchObject([{ request: "R2", deferredBy: "7" }]);
  expect(library.rows("committee-decisions", { meeting: "7", decision: "rejected" })).toMatchObject([
    { request: "R3", reason: "Out of scope" },
  ]);
  expect([library.row("R3").stage, library.mail.at(-1).body]).toEqual([
    13,
    expect.stringContaining("Out of scope"),
  ]);
});

test("each meeting has the money of the titles that it approved, also once they are archived", () => {
  const library = withCommittee();
  for (const number of ["R1", "R2", "R3"]) library.request(number);
  decide(library, "1", ["R1", "approved"], ["R2", "approved"], ["R3", "deferred"]);
  decide(library, "2", ["R3", "approved"]);
  library.do("choose-and-order", { requests: ["R1", "R2", "R3"], agent: "NEAR" });
  library.do("pay-advance", { request: "R3", amount: "200" });
  library.do("receive-with-bill", { request: "R1", number: "N/1", price: "520" });
  library.do("catalogue", { request: "R1", classNumber: "500" });
  library.do("print-register");
  library.do("archive");
  expect(library.rows("committee-spending")).toMatchObject([
    { meeting: "1", approved: 2, committed: "500.00", spent: "520.00" },
    { meeting: "2", approved: 1, committed: "300.00", spent: "200.00" },
  ]);
});

test("a request for purchase is numbered, adds up its estimates, and waits to be printed even when letters are held", () => {
  const library = openLibrary();
  library.do("save-settings", { holdLetters: true });
  library.request("R1", { copies: 3 });
  library.request("R2", { price: undefined });
  library.do("request-purchase", { requests: ["R1", "R2"] });
  expect(library.letters("purchase-request")).toMatchObject([
    {
      reference: "RFP/2026/0001",
      status: "to-print",
      text: expect.stringContaining(
        "INR 1,500.00, besides 1 title with no price or rate\nRupees One Thousand Five Hundred Only",
      ),
    },
  ]);
});

test("an edit that goes past the committee is questioned", () => {
  const library = withCommittee();
  library.request("R1");
  decide(library, "1", ["R1", "approved"]);
  library.do("edit-request", { request: "R1", price: "450" });
  library.warns(
    "edit-request",
    { request: "R1", copies: 3 },
    /raises its cost from INR 450.00 to INR 1,350.00/,
  );
  library.order("MINE", { use: "personal" });
  library.warns("edit-request", { request: "MINE", use: "official" }, /committee has not approved it/);
});
