import { shared } from './shared.js';

const warned = shared('warnings', () => new Set<string>());

/** Warns unless the page has already been warned on this subject. */
export function warnOnce(message: string, subject = message): void {
  if (!warned().has(subject)) console.warn(message);
  warned().add(subject);
}
