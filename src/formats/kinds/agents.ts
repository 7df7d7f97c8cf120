import { folded } from "../../values/text";
import { asCode, DELIVERY, DISCOUNT, EMAIL } from "./plain-columns";
import { alikeIn, asValue, NOTHING, plainKind, showing } from "./plain-kind";
import { column, either } from "./request-columns";

const FIRM = "(agent|vendor|supplier|bookseller|dealer|organi[sz]ation|org|company|firm|party)";

/** A column headed "Vendor" may hold yes/no ticks instead of names, so those do not count. */
function isName(cell: string): boolean {
  return /\p{L}/u.test(cell) && !/^(y|n|yes|no|true|false|x)$/i.test(cell);
}

export const agentKind = plainKind({
  name: "agents",
  noun: "agent",
  about: "A table of booksellers, vendors and publishers. Only the name is needed.",
  usuallyLacks: ["kind", "country", "discount"],
  columns: [
    {
      ...column(
        "name",
        "Name",
        `${FIRM}s?name name${FIRM}(andaddress)? nameandaddress${FIRM}?`,
        "name nom nombre नाम",
        `${FIRM}s? lieferant fournisseur proveedor`,
        "(name)?publishers?(name)? title",
      ),
      fits: isName,
    },
    { ...column("code", "Code", `${FIRM}?code`, `${FIRM}(id|no|number)`), read: asCode },
    {
      ...column("kind", "Kind", `${FIRM}?(kind|type|category)`),
      fits: (cell) => /^(regular|occasional|(direct)?publisher)$/.test(folded(cell)),
      read: asValue((cell) => (folded(cell) === "publisher" ? "direct-publisher" : cell)),
    },
    EMAIL,
    {
      ...column("address", "Address", "(postal|street|mailing)?address(line)?1? street"),
      also: either("address(line)?[2-4]"),
      read: (name, cells) => ({
        notes: [],
        read(record) {
          const lines = cells.allAt(record, name);
          return lines.length > 0 ? { values: { address: lines.join("\n") }, notes: [] } : NOTHING;
        },
      }),
    },
    column("city", "City", "city town place ort ville ciudad"),
    {
      ...column("postalCode", "Postal code", "(postal|post|pin|zip|zippostal)code pin zip plz"),
      read: asCode,
    },
    {
      ...column("country", "Country", "country(code|name)? land pays pais"),
      read: asValue((cell) => ({ uk: "GB", england: "GB", usa: "US", us: "US" })[folded(cell)] ?? cell),
    },
    DISCOUNT,
    DELIVERY,
  ],
  summary: showing("name", "code", "city", "country", "email", "discount"),
  lookAlikes: alikeIn("code", "name"),
});
