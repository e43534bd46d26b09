// The modules that the build makes.

declare module 'generated:theme' {
  export const themeText: string;
}

/** What is known of the parts in `presets/all.ts`, with none of their code. */
declare module 'generated:parts' {
  export const partDefaults: Record<string, Record<string, unknown>>;
  /** The core's options too. */
  export const optionNames: string[];
}
