import type { Draft } from "../../../engine/draft";
import { listInLetter } from "../../../engine/letters/compose";
import { showMoney } from "../../../values/money";
import { listed } from "../../../values/text";
import { agents } from "../../agents/agents";
import { showFunding } from "../../funds/shares";
import type { orderItem } from "../orders/agent-letters";
import type { Request } from "../requests/requests";
import { accountsFor } from "../vouchers/accounts";
import { adjustmentSlip } from "../vouchers/slips";
import { advanceOn, advanceStake, heldOf } from "./advances";

/** Tells accounts that a prepaid book or journal has come, so that they can clear its advance. */
export function reportPrepaidArrival(
  draft: Draft,
  request: Pick<Request, "number" | "order">,
  item: ReturnType<typeof orderItem> & { readonly due: number; readonly accessionNumbers: string | null },
): void {
  const advance = advanceOn(draft, request);
  const held = advance && heldOf(advance);
  if (!advance || !held?.units) return;
  listInLetter(draft, adjustmentSlip, [accountsFor(draft, [advanceStake(advance)])], {
    about: request.number,
    item: {
      ...item,
      agent: draft.get(agents, advance.agent).name,
      advance: showMoney(held),
      slips: listed(advance.slips),
      fund: showFunding(advance),
    },
  });
}
