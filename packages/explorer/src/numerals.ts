import { abs } from '@conowheel/geometry-kernel';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Every digit, in groups of three, with a true minus sign. */
export function grouped(value: bigint | number): string {
  return String(value)
    .replace(/\B(?=(\d{3})+$)/g, ',')
    .replace('-', '−');
}

export function powerOfTen(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits.join('')}`;
}

const MAX_DIGITS_IN_FULL = 15;

/** A count in full while it is short, and otherwise its leading digits, as 1.234… × 10⁵⁶. */
export function abridged(value: bigint, leadingDigits = 6): string {
  const digits = String(abs(value));
  if (digits.length <= MAX_DIGITS_IN_FULL) return grouped(value);
  const mantissa = `${digits[0]}.${digits.slice(1, leadingDigits)}…`;
  return `${value < 0n ? '−' : ''}${mantissa} × ${powerOfTen(digits.length - 1)}`;
}

/** digits · 10^exponent, as text that is read back exactly. */
export function decimal(digits: bigint, exponent: number): string {
  if (digits === 0n) return '0';
  if (Math.abs(exponent) > 20) return `${digits}e${exponent}`;
  if (exponent >= 0) return digits + '0'.repeat(exponent);
  const padded = String(abs(digits)).padStart(1 - exponent, '0');
  const unsigned = `${padded.slice(0, exponent)}.${padded.slice(exponent)}`.replace(/\.?0*$/, '');
  return digits < 0n ? `-${unsigned}` : unsigned;
}

/** "1 row" or "1,500 rows". */
export function quantity(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
