// EDIFACT's syntax (ISO 9735): from text to messages of segments, and back.
import { quoted } from "../cells/text";
import { giveUp } from "../unreadable-file";

export interface Segment {
  readonly tag: string;
  /** Each element's components. */
  readonly elements: readonly (readonly string[])[];
}

export interface Message {
  /** "INVOIC". */
  readonly type: string;
  /** From UNH to UNT. */
  readonly segments: readonly Segment[];
}

export function segment(tag: string, ...elements: readonly (string | readonly string[])[]): Segment {
  return { tag, elements: elements.map((one) => (typeof one === "string" ? [one] : one)) };
}

export function valueAt(from: Segment | undefined, element: number, component = 0): string {
  return from?.elements[element]?.[component]?.trim() ?? "";
}

function cutShort(): never {
  return giveUp("This EDIFACT file stops before its end, so it has been cut short. Get a whole copy.");
}

function damaged(what: string): never {
  return giveUp(`This EDIFACT file is damaged: ${what}. Ask the agent to send it again.`);
}

const USUAL_MARKS = ":+.? '";

export function readSegments(whole: string): Segment[] {
  const start = whole.trimStart();
  const hasAdvice = start.startsWith("UNA");
  const marks = hasAdvice ? start.slice(3, 9) : USUAL_MARKS;
  const [component, element, , release, , end = ""] = marks;
  // Files may be wrapped anywhere, such as every 80 characters. Drop line breaks unless they end segments.
  const text = start.slice(hasAdvice ? 9 : 0).replace(/[\r\n]/g, (mark) => (mark === end ? mark : ""));
  const segments: Segment[] = [];
  let [elements, components, value]: [string[][], string[], string] = [[], [], ""];
  for (let at = 0; at < text.length; at++) {
    const letter = text.charAt(at);
    if (letter === release && release !== " ") value += text.charAt(++at);
    else if (letter !== component && letter !== element && letter !== end) value += letter;
    else if (elements.length === 0 && value.trim() === "UNA") {
      // Concatenated files each keep their own UNA header, so one may appear part of the way through.
      if (text.slice(at, at + 6) !== marks) damaged("it changes its separators part of the way through");
      [at, value] = [at + 5, ""];
    } else {
      components.push(value);
      value = "";
      if (letter === component) continue;
      elements.push(components);
      components = [];
      if (letter === element) continue;
      const tag = elements.shift()?.[0]?.trim() ?? "";
      if (/^[A-Z]{3}$/.test(tag)) segments.push({ tag, elements });
      else if (tag || elements.length > 0)
        damaged(`segment ${segments.length + 1} begins with ${quoted(tag)}`);
      elements = [];
    }
  }
  return elements.length > 0 || components.length > 0 || /\w/.test(value) ? cutShort() : segments;
}

export function readMessages(text: string): Message[] {
  const messages: Message[] = [];
  let open: Segment[] | null = null;
  let interchange: { from: number } | null = null;
  for (const one of readSegments(text)) {
    if (open && /^UN[BGHEZ]$/.test(one.tag)) damaged(`message ${messages.length + 1} has no end`);
    if (one.tag === "UNH") open = [];
    if (open) open.push(one);
    else if (one.tag === "UNB") interchange = interchange ? cutShort() : { from: messages.length };
    else if (one.tag === "UNZ") {
      if (Number(valueAt(one, 0)) > messages.length - (interchange?.from ?? 0))
        damaged("some of its messages are missing");
      interchange = null;
    } else if (!/^UN[GE]$/.test(one.tag)) damaged(`a ${one.tag} segment stands outside any message`);
    if (open && one.tag === "UNT") {
      messages.push({ type: valueAt(open[0], 1), segments: open });
      open = null;
    }
  }
  return open || interchange ? cutShort() : messages;
}

/** Writes segments with the default separators. From syntax version 4, "*" must be escaped too. */
export function writeSegments(segments: readonly Segment[], version: 3 | 4 = 3): string {
  const marks = version === 4 ? /[:+?'*]/g : /[:+?']/g;
  const joinedBy = (mark: string, parts: readonly string[]): string =>
    parts.slice(0, parts.map(Boolean).lastIndexOf(true) + 1).join(mark);
  const element = (components: readonly string[]): string =>
    joinedBy(
      ":",
      components.map((one) => one.replace(marks, "?$&")),
    );
  return segments.map(({ tag, elements }) => `${joinedBy("+", [tag, ...elements.map(element)])}'`).join("");
}
