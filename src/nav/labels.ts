export interface Labels {
  /** The text of a back-to-top link. @default 'Back to top' */
  topLink: string;
}

export const english: Labels = {
  topLink: 'Back to top',
};
