/** Control characters and the marks that reorder text, which a terminal would act on. */
const ACTIVE_IN_TERMINAL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
const NUMERAL = /^[+-]?[\d.]+([eE][+-]?\d+|\/\d+)?$/;

/** Spells out what a terminal would act on as `\u001b`, which JSON reads back unchanged. */
export function inertInTerminal(text: string): string {
  return text.replace(
    ACTIVE_IN_TERMINAL,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Puts an apostrophe before what a spreadsheet would run as a formula. */
export function inertInSpreadsheet(text: string): string {
  const visible = inertInTerminal(text);
  return FORMULA_START.test(visible) && !NUMERAL.test(visible) ? `'${visible}` : visible;
}
