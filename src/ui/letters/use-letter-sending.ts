import { useRef } from "preact/hooks";
import type { OutboxRun } from "../../engine/letters/outbox";
import { counted, joined } from "../../values/text";
import type { Status } from "../frame/status-bar";
import { call } from "../server";

function statusOf({ sent, toPrint, samples, stuck }: OutboxRun): Status {
  const words = joined([
    sent > 0 && `${counted(sent, "letter")} sent`,
    toPrint > 0 && `${counted(toPrint, "letter")} to print`,
    samples > 0 && `${counted(samples, "letter")} filed but not mailed`,
    stuck > 0 && `${counted(stuck, "letter")} stuck`,
  ]);
  return {
    is: stuck > 0 ? "wrong" : "good",
    words: `${words || "Nothing was mailed just now"}.${samples > 0 ? " Sample addresses get no mail." : ""}`,
    seeLetters: sent === 0 || toPrint + samples + stuck > 0,
  };
}

/** Returns a function that sends the outbox in the background. A call during a send queues one more pass. */
export function useLetterSending(report: (status: Status) => void, onFinished: () => void): () => void {
  const { current: rounds } = useRef({ wanted: 0, made: 0 });

  async function workOff(soFar: OutboxRun): Promise<Status> {
    const upTo = rounds.wanted;
    const run = await call("sendLetters", {});
    rounds.made = run.ok ? upTo : rounds.wanted;
    if (!run.ok)
      return { is: "wrong", words: `The letters are still in the outbox. ${run.error}`, seeLetters: true };
    const all = {
      sent: soFar.sent + run.sent,
      toPrint: soFar.toPrint + run.toPrint,
      samples: soFar.samples + run.samples,
      stuck: soFar.stuck + run.stuck,
    };
    return rounds.made < rounds.wanted ? workOff(all) : statusOf(all);
  }

  return () => {
    if (rounds.wanted++ > rounds.made) return;
    report({ is: "working", words: "Sending letters. You can carry on." });
    void workOff({ sent: 0, toPrint: 0, samples: 0, stuck: 0 }).then((status) => {
      report(status);
      onFinished();
    });
  };
}
