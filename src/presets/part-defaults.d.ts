/** The build gives the defaults of each part in `all.ts` under this name, with none of its code. */
declare module 'part-defaults' {
  const defaults: Record<string, Record<string, unknown>>;
  export default defaults;
}
