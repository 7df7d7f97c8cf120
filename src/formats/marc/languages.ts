// The catalogue names a language in words, and MARC 21 by a code of three letters.
import { present, unique } from "../../values/lists";

// prettier-ignore
const NAMES = new Map(Object.entries({
  afr: "Afrikaans", amh: "Amharic", ara: "Arabic", asm: "Assamese", ben: "Bengali", bur: "Burmese", chi: "Chinese",
  cze: "Czech", dan: "Danish", dut: "Dutch", eng: "English", fin: "Finnish", fre: "French", ger: "German",
  gre: "Greek", guj: "Gujarati", hau: "Hausa", heb: "Hebrew", hin: "Hindi", hun: "Hungarian", ind: "Indonesian",
  ita: "Italian", jpn: "Japanese", kan: "Kannada", kas: "Kashmiri", kok: "Konkani", kor: "Korean", lat: "Latin",
  mai: "Maithili", mal: "Malayalam", mar: "Marathi", may: "Malay", mni: "Manipuri", nep: "Nepali", nor: "Norwegian",
  ori: "Odia", pan: "Punjabi", per: "Persian", pol: "Polish", por: "Portuguese", rum: "Romanian", rus: "Russian",
  san: "Sanskrit", sin: "Sinhala", snd: "Sindhi", spa: "Spanish", swa: "Swahili", swe: "Swedish", tam: "Tamil",
  tel: "Telugu", tgl: "Tagalog", tha: "Thai", tib: "Tibetan", tur: "Turkish", ukr: "Ukrainian", urd: "Urdu",
  vie: "Vietnamese", wel: "Welsh", yor: "Yoruba", zul: "Zulu",
}));

const CODES = new Map([...NAMES].map(([code, name]) => [name.toLowerCase(), code]));

/** "Hindi and English" gives hin and eng. There are none unless every language in the text is known. */
export function languageCodes(text = ""): string[] {
  const names = text
    .toLowerCase()
    .split(/ *(?:[,;/&]| and ) */)
    .filter(Boolean);
  const codes = present(names.map((name) => (NAMES.has(name) ? name : CODES.get(name))));
  return codes.length === names.length ? unique(codes) : [];
}

/** Nothing for the codes that mean undetermined, several or none. */
export function languageName(code: string): string | undefined {
  if (!/^(?!und|mul|zxx)[a-z]{3}$/.test(code)) return undefined;
  return NAMES.get(code) ?? new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code);
}
