import { defineAction } from "../../../engine/action";
import { numbersOf } from "../requests/describe";
import { numbersIn } from "../requests/picking";
import { getRequest } from "../requests/transitions";
import { choiceFields, choiceForm, choiceReads, choose } from "./choose-agent";
import { placeAll } from "./place-orders";

export const chooseAndOrder = defineAction({
  name: "choose-and-order",
  title: "Choose the agent and order",
  summary: "Settles the agent and terms, writes the order, and commits the money, in one step.",
  submit: "Place the order",
  writesLetters: true,
  instead: "Use Edit or “Cancel the order” on the request's card.",
  fields: choiceFields,
  reads: ({ lines }) => choiceReads(numbersIn(lines)),
  decide: (choice, draft) =>
    placeAll(
      draft,
      numbersOf(choose(draft, choice)).map((number) => getRequest(draft, number)),
    ),
  form: choiceForm,
});
