// The numbers in an s-expression are their values, as Ruby's `inspect` spells them: `0x1F` is `31`, and `1.5r` `(3/2)`.

const EXACT = /^(?:0x[\da-f]+|0b[01]+|0o?[0-7]+|0d\d+|(?:0|[1-9]\d*)(?:\.\d+)?)r?i?$/;
const WITH_EXPONENT = /^\d+(?:\.\d+)?e[+-]?\d+i?$/;

/** Takes a numeric literal as written. A malformed one, which a recovered tree can hold, has no value and stays as it is. */
export function inspectNumber(literal: string): string {
  const digits = literal.replace(/^[+-]|_/g, '').toLowerCase();
  if (!EXACT.test(digits) && !WITH_EXPONENT.test(digits)) return literal;
  const negative = literal.startsWith('-');
  if (!digits.endsWith('i')) return inspectReal(digits, negative);
  const factor = inspectReal(digits.slice(0, -1), negative);
  const unsigned = factor.replace('-', '');
  return `(0${unsigned === factor ? '+' : '-'}${unsigned}${/\d$/.test(factor) ? '' : '*'}i)`;
}

function inspectReal(digits: string, negative: boolean): string {
  const sign = negative ? -1n : 1n;
  if (digits.endsWith('r')) {
    const [whole, fraction = ''] = digits.slice(0, -1).split('.');
    return inspectRational(sign * (fraction ? BigInt(whole + fraction) : readInteger(whole)), fraction.length);
  }
  if (/^\d+[.e]/.test(digits)) return `${negative ? '-' : ''}${inspectFloat(Number(digits))}`;
  return String(sign * readInteger(digits));
}

/** Ruby also has `0d` for decimal, and a bare `0` for octal. */
export function readInteger(digits: string): bigint {
  return BigInt(digits.replace(/^0(?=\d)/, '0o').replace(/^0d/, ''));
}

/** `numerator` over ten to the power of `places`, in lowest terms. Euclid's way is quadratic on a very long literal. */
function inspectRational(numerator: bigint, places: number): string {
  const divisor = largestPowerIn(numerator, 2n, places) * largestPowerIn(numerator, 5n, places);
  return `(${numerator / divisor}/${10n ** BigInt(places) / divisor})`;
}

function largestPowerIn(value: bigint, prime: bigint, mostExponent: number): bigint {
  let exponent = 0;
  for (let step = 2 ** Math.floor(Math.log2(mostExponent)); step >= 1; step /= 2) {
    if (exponent + step <= mostExponent && value % prime ** BigInt(exponent + step) === 0n) exponent += step;
  }
  return prime ** BigInt(exponent);
}

function inspectFloat(value: number): string {
  if (value === Number.POSITIVE_INFINITY) return 'Infinity';
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (value === 0 || (value >= 1e-4 && value < (Number.isInteger(value) ? 1e15 : 1e16)))
    return withPoint(String(value));
  const [mantissa, exponent] = value.toExponential().split('e');
  return `${withPoint(mantissa)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}
