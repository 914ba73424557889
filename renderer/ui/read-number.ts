/** Takes 42,000 as thousands and 0,85 as a decimal comma; anything else that is not a plain number is undefined. */
export function readNumber(text: string): number | undefined {
  const typed = text.trim();
  const plain = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed) ? typed.replaceAll(',', '') : typed.replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}
