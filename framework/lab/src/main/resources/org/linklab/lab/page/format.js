// Numbers as text, the same in every locale.

export const count = value => BigInt(value).toLocaleString('en-US');

export const rate = value => value.toExponential(2).replace(/e([-+])(\d)$/, 'e$10$2');

export const short = value => String(Number(value.toPrecision(4)));

export function duration(seconds) {
  if (seconds < 100) return `${seconds < 10 ? seconds.toFixed(1) : Math.round(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** A power of ten with a raised exponent; any other value with two digits. */
export function decade(value) {
  const exponent = Math.round(Math.log10(value));
  if (Math.abs(Math.log10(value) - exponent) > 1e-6) return value.toExponential(1);
  if (exponent === 0) return '1';
  return '10' + [...String(exponent)].map(digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit] ?? '⁻').join('');
}

/** A part of the form as the command line writes it. */
export function spec(part) {
  const values = Object.entries(part.values).filter(([, value]) => value.trim()).map(pair => pair.join('='));
  return part.name + (values.length ? `:${values.join(',')}` : '');
}
