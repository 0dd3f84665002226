// Quantities are floating-point numbers, whose rounding errors must neither show nor count.
import { sumOf } from './lists';

/** Less than this is floating-point dust, such as what 3 × 0.1 leaves of 0.3. */
export const dustOf = (quantity: number): number => 1e-9 + quantity * 1e-13;

export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Drops floating-point dust, such as a sum or a change of unit leaves, from a number that people will read. */
export const tidy = (quantity: number): number => (Number.isInteger(quantity) ? quantity : toDigits(quantity, 14));

/** Long sums of fractions leave more dust than a single one does. */
export const settled = (quantity: number): number => tidy(Math.round(quantity * 1e6) / 1e6) + 0;

export const quantityOf = (rows: readonly { quantity: number }[]): number => sumOf(rows, (row) => row.quantity);
