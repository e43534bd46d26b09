/** Runs code that is not ours. A throw is reported on the console and stops nothing. */
export function guard<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

/** An option that is a number, or a function that gives one. */
export type Amount<Args extends unknown[] = []> = number | ((...args: Args) => number);

/** The value of such an option, or `undefined` if its function fails to give a number. */
export function getAmount<Args extends unknown[]>(
  amount: Amount<Args> | null | undefined,
  ...args: Args
): number | undefined {
  const value = typeof amount === 'function' ? guard(() => amount(...args)) : amount;
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}
