export interface Labels {
  /** The text of a back-to-top link. @default 'Back to top' */
  topLink: string;
  /** The name of a fold button. `%` stands for its entry's text. @default 'Subsections of %' */
  toggle: string;
  /** @default 'Fold all' */
  foldAll: string;
  /** @default 'Unfold all' */
  unfoldAll: string;
  /** The name of the breadcrumb. @default 'You are here' */
  breadcrumb: string;
  /** The name of the drawer's dialog, and the bar's text with no headline. @default 'Contents' */
  drawer: string;
  /** The button that closes the drawer. @default 'Close' */
  close: string;
}

export const english: Labels = {
  topLink: 'Back to top',
  toggle: 'Subsections of %',
  foldAll: 'Fold all',
  unfoldAll: 'Unfold all',
  breadcrumb: 'You are here',
  drawer: 'Contents',
  close: 'Close',
};
