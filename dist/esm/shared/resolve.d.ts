/** Options as a caller gives them: any may be left out or `undefined`. */
type Given<Options> = {
    [Name in keyof Options]?: Options[Name] | undefined;
};

export type { Given as G };
