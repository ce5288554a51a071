import { figuresFor, PAYROLL } from './figures';
import type { TaxReturn } from './income-tax';

/** The employees' own share, on each person's pay in that year's dollars. The wage base is taken to follow prices. */
export function payrollTax(
  { year, joint, index }: Pick<TaxReturn, 'year' | 'joint' | 'index'>,
  pay: number,
  otherPay: number,
): number {
  const base = figuresFor(year).wageBase * index;
  const over = Math.max(0, pay + otherPay - (joint ? PAYROLL.extraFrom.joint : PAYROLL.extraFrom.single));
  return (
    PAYROLL.socialSecurity * (Math.min(pay, base) + Math.min(otherPay, base)) +
    PAYROLL.medicare * (pay + otherPay) +
    PAYROLL.extra * over
  );
}
