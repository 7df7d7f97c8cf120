import { useEffect } from "preact/hooks";
import { type View, viewOfRequests } from "../frame/views";
import { call } from "../server";

const EVERY_MS = 2000;
const AFTER_FAILURE_MS = 15_000;

/**
 * Polls the selection, since Sheets sends a sidebar no event for it. The first poll only records what is
 * selected, so rows clicked while a form was open are not jumped to when the form closes.
 */
export function useSelection(isWatching: boolean, onSelect: (view: View) => void): void {
  useEffect(() => {
    if (!isWatching) return;
    let isOver = false;
    let timer: number | undefined;

    async function look(known?: string): Promise<void> {
      const answer = document.hidden ? undefined : await call("selection", { known });
      if (isOver) return;
      if (answer?.ok && answer.requests?.length) onSelect(viewOfRequests(answer.requests));
      if (answer?.ok && answer.card) onSelect({ is: "card", card: answer.card });
      const mark = answer?.ok ? answer.mark : known;
      timer = window.setTimeout(() => void look(mark), answer?.ok === false ? AFTER_FAILURE_MS : EVERY_MS);
    }

    void look();
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [isWatching]);
}
