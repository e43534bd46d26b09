// A pattern with a Unicode property takes a slow phone milliseconds to compile, and most text needs none.

const COMMON_MARKS = /[ -/:-@[-`{-\xa9\xb6\xb7\u2000-\u206f]/g;

export function isPlainAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** A text's letters and numbers, in any script. */
export function keepLetters(text: string): string {
  const rest = text.replace(COMMON_MARKS, '');
  return isPlainAscii(rest) ? rest : rest.replace(/[^\p{L}\p{N}]/gu, '');
}
