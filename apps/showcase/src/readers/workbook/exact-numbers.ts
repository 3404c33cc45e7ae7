/** The only numbers whose point could pass for a thousands separator. */
const THREE_DECIMALS = /(?<!\d)(\d{1,3})\.(\d{3})(?!\d)/;

/**
 * The texts, such as `1.234 kg`, of the cells that hold such a number. There may be millions, so the digits and
 * what stands around them are kept apart: of each there are far fewer.
 */
export class ExactNumbers {
  readonly #thousandths = new Set<number>();
  readonly #surroundings = new Set<string>();

  add(text: string): void {
    const split = splitAtNumber(text);
    if (!split) return;
    this.#thousandths.add(split.thousandths);
    this.#surroundings.add(split.surroundings);
  }

  has(text: string): boolean {
    const split = splitAtNumber(text);
    return !!split && this.#thousandths.has(split.thousandths) && this.#surroundings.has(split.surroundings);
  }
}

function splitAtNumber(text: string): { thousandths: number; surroundings: string } | undefined {
  const [, whole, fraction = ''] = THREE_DECIMALS.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return { thousandths: Number(whole + fraction), surroundings: text.replace(/\d+/g, '0') };
}
