// Large JSON that is seldom read is kept compressed, so that a plant stays small enough to mail.
import { constants, deflateSync, inflateSync } from 'node:zlib';

export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value), { level: constants.Z_BEST_SPEED });

/** Undefined if it has been spoilt. */
export function unpack<Value>(packed: Buffer | null): Value | undefined {
  try {
    return packed ? JSON.parse(inflateSync(packed).toString()) : undefined;
  } catch {
    return undefined;
  }
}
