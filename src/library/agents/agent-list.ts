import { byNumber, joined } from "../../values/text";
import { defineList } from "../common/staff-list";
import { AGENT_KINDS, agents } from "./agents";

export const agentList = defineList({
  name: "agents",
  table: agents,
  title: "Agents",
  empty: "Add the booksellers that you buy from. Regular ones get every enquiry.",
  action: "save-agent",
  order: (a, b) => byNumber(a.name, b.name),
  row: ({ code, name, kind, city, retired }) => ({
    label: name,
    detail: joined([code, retired ? "Retired" : AGENT_KINDS.get(kind), city], " · "),
    card: { kind: "agent", key: code },
  }),
});
