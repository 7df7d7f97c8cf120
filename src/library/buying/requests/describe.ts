// A request in words, for messages, letters and cards.
import { showMoney } from "../../../values/money";
import { counted, joined, shortened } from "../../../values/text";
import { editionOf } from "../../common/book-words";
import type { Request } from "./requests";

export function nameOf({ number, title }: Pick<Request, "number" | "title">): string {
  return `${number} “${shortened(title, 50)}”`;
}

/** Names a single request, or counts several: "3 titles". */
export function namesOf(several: readonly Pick<Request, "number" | "title">[]): string {
  const [only, second] = several;
  return only && !second ? nameOf(only) : counted(several.length, "title");
}

export function numbersOf(several: readonly Pick<Request, "number">[]): string[] {
  return [...new Set(several.map((request) => request.number))];
}

/** All that a bookseller needs to find the right book, a fact to a line. */
export function particularsOf(request: Request): string {
  return joined(
    [
      joined([
        editionOf(request),
        (request.volumes ?? 1) > 1 && `set of ${request.volumes ?? 1} volumes`,
        request.series,
        request.conference,
        request.reportNumber,
        request.medium,
      ]),
      request.isbn && `ISBN ${request.isbn}`,
    ],
    "\n",
  );
}

export function priceOf({ price, discount }: Pick<Request, "price" | "discount">): string {
  return price
    ? joined([showMoney(price), discount && Number(discount) > 0 && `less ${discount}%`], " ")
    : "no price";
}
