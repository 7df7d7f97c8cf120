import { expect, test } from "vitest";
import { ACTIONS } from "../../../src/library/app/contents";
import { openLibrary } from "../../buying";

const ADMINISTRATORS_ALONE = [
  "save-fund",
  "change-allocation",
  "transfer-allocation",
  "roll-over",
  "save-staff",
  "save-settings",
  "save-category",
  "repair",
  "move-closed-years",
];
// prettier-ignore
const THE_DESK_MAY = [
  "scan", "lend", "return", "renew", "recall", "withdraw-hold", "mark-lost", "pay-fine", "save-member",
  "add-copy", "add-shelf", "look-up-titles", "edit-copy", "check-stock", "set-copy-status", "check-in", "undo-check-in", "send-link", "undo",
];
const NAMES = Object.values(ACTIONS)
  .flat()
  .map((action) => action.name);

test("each role opens the forms that are its own, and no others", () => {
  const library = openLibrary();
  library.do("save-staff", { email: "desk@example.org", role: "desk" });
  const shutTo = (user) =>
    NAMES.filter((action) =>
      /needs the role/.test(library.on("2026-06-02").as(user).copy.call("form", { action }).error ?? ""),
    );
  expect(shutTo("unlisted@example.org").sort()).toEqual(ADMINISTRATORS_ALONE.sort());
  expect(shutTo("Desk@example.org")).toEqual(NAMES.filter((name) => !THE_DESK_MAY.includes(name)));
});

test("a role is also checked when the form is sent, and on an import", () => {
  const library = openLibrary();
  library.do("save-staff", { email: "desk@example.org", role: "desk" });
  library.as("unlisted@example.org").request("R1");
  library.refuses(
    "save-fund",
    { code: "BOOKS", allocation: "1" },
    "“Fund” needs the role Administrator, and unlisted@example.org has Acquisitions. Ask librarian@example.org.",
  );
  expect(library.copy.call("setUp", { input: { name: "My Library", country: "IN" } }).error).toMatch(
    /needs the role Administrator/,
  );
  library
    .as("desk@example.org")
    .refuses("give-up", { request: "R1", reason: "No" }, /needs the role Acquisitions/);
  const rows = [{ row: 2, values: { title: "Old Mills", requester: "Library" } }];
  expect(library.copy.call("importRows", { kind: "requests", id: "1", rows }).error).toMatch(
    /needs the role Acquisitions/,
  );
  expect(library.rows("requests")).toHaveLength(1);
});

test("the library cannot be left with no administrator", () => {
  const library = openLibrary();
  library.refuses("save-staff", { email: "librarian@example.org", role: "desk" }, /needs an administrator/);
  library.copy.tab("Staff").deleteRow(2);
  library.as("unlisted@example.org").do("save-fund", { code: "BOOKS", allocation: "1" });
  expect(library.do("repair").message).toBe("1 thing put right.");
});
