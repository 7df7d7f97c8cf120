// MARC 21 as MarcEdit and MARCMaker write it: a line per field, with signs and accents named in braces.
import { aboutText, decode } from "../encodings";
import { giveUp } from "../unreadable-file";
import { withReferences } from "./marc8";
import { dataField, isControl, type MarcField, type MarcFile, type MarcRecord } from "./record";

function table(pairs: string): Map<string, string> {
  return new Map(pairs.split(" ").map((pair) => [pair.slice(0, -1), pair.slice(-1)]));
}

const SIGNS = table(
  "dollar$ bsol\\ lcub{ rcub} amp& copy© reg® phono℗ pound£ euro€ deg° flat♭ sharp♯ middot· plusmn± iexcl¡ iquest¿ " +
    "aeligæ AEligÆ oeligœ OEligŒ ostrokø OstrokØ oslashø OslashØ lstrokł LstrokŁ dstrokđ DstrokĐ thornþ THORNÞ ethð szligß " +
    "inodotı ohornơ OhornƠ uhornư UhornƯ softsignʹ hardsignʺ mlrhringʼ mllhringʻ aynʻ alifʼ",
);
const ACCENTS = table(
  "grave\u0300 acute\u0301 circ\u0302 tilde\u0303 macr\u0304 breve\u0306 dot\u0307 uml\u0308 diaer\u0308 hooka\u0309 " +
    "ring\u030a dblac\u030b caron\u030c candra\u0310 dotb\u0323 dbldotb\u0324 ringb\u0325 commab\u0326 cedil\u0327 " +
    "ogon\u0328 breveb\u032e under\u0332 llig\ufe20 rlig\ufe21",
);

/** {acute} is an accent for the letter after it, and {eacute} a whole letter. */
function withSigns(text: string): string {
  return withReferences(text).replace(/((?:\{\w{2,9}\})+)([^{]?)/g, (_, names: string, next: string) => {
    let [done, waiting] = ["", ""];
    for (const name of names.slice(1, -1).split("}{")) {
      const own = ACCENTS.get(name.slice(1));
      const letter = SIGNS.get(name) ?? (own ? name.charAt(0) + own : `{${name}}`);
      if (ACCENTS.has(name)) waiting += ACCENTS.get(name) ?? "";
      else [done, waiting] = [done + letter + waiting, ""];
    }
    return done + next + waiting;
  });
}

function fieldOf(tag: string, text: string): MarcField {
  if (isControl(tag)) return { tag, text: withSigns(text.replaceAll("\\", " ")), subfields: [] };
  const [indicators = "", ...parts] = text.split("$");
  return dataField(tag, [indicators.replaceAll("\\", " "), ...parts.map(withSigns)]);
}

/** A long field may be wrapped onto lines that do not begin with "=". */
function recordOf(text: string, number: number): MarcRecord {
  const lines = text.split(/\n(?==)/).map((line) => {
    const [, tag, rest = ""] = /^=(\w{3})(?: {1,2}(.*))?$/s.exec(line) ?? [];
    return {
      tag:
        tag ??
        giveUp(`Record ${number} has a line that is not a MARC field, so the file is damaged or cut short.`),
      rest: rest.replace(/ ?\n/g, " "),
    };
  });
  const isLeader = ({ tag }: { tag: string }): boolean => tag === "LDR" || tag === "000";
  return {
    leader: lines.find(isLeader)?.rest.replaceAll("\\", " ") ?? "",
    fields: lines.filter((line) => !isLeader(line)).map(({ tag, rest }) => fieldOf(tag, rest)),
  };
}

export function readMrk(bytes: Uint8Array, chosen?: string): MarcFile {
  const decoded = decode(bytes, chosen);
  const text = decoded.text.replace(/\r\r\n|\r\n?/g, "\n").replaceAll("\x1a", "");
  // Not every program leaves an empty line between records, nor writes a leader.
  const records = text.trim().split(/^=(LDR|000)/m.test(text) ? /\n(?==(?:LDR|000))/ : /\n *\n/);
  const { notes, ...about } = aboutText("MARC 21 as text (.mrk)", decoded);
  const doubt = "The file's last line is not ended, so it may have been cut short. Look at the last record.";
  return {
    ...about,
    notes: /\n *$/.test(text.slice(-100)) ? notes : [...notes, doubt],
    each: (take) => records.forEach((record, at) => take(recordOf(record.trim(), at + 1))),
  };
}
