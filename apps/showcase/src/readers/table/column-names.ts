const LETTERS = 26;

/** 0 is A, and 26 is AA. */
export function columnName(index: number): string {
  const before = index < LETTERS ? '' : columnName(Math.floor(index / LETTERS) - 1);
  return before + (10 + (index % LETTERS)).toString(36).toUpperCase();
}

export function columnIndex(name: string): number {
  let number = 0;
  for (const letter of name) number = number * LETTERS + parseInt(letter, 36) - 9;
  return number - 1;
}
