import { UserError } from '../../errors.js';
import type { Limit } from '../limits.js';

export function damaged(file: string, cause: string): UserError {
  return new UserError(`${file} is a workbook that is damaged (${cause}). Save it again, or as CSV.`);
}

/** `unit` completes "over the limit of 5 million …": "cells". */
export function checkLimit(file: string, amount: number, limit: Limit, unit: string): void {
  if (amount <= limit.most) return;
  throw new UserError(`${file} is over the limit of ${limit.label} ${unit}. Save the sheet as CSV.`);
}
