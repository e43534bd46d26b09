import * as is from '../../../options/checks.js';
import type { Feature } from '../../feature.js';

export interface DrawerSettings {
  /** Below this width in px, the nav is a top bar that opens the list in a dialog. @default false */
  drawer: number | false;
}

export interface DrawerLabels {
  /** The name of the dialog, and the bar's text with no headline. @default 'Contents' */
  drawer: string;
  /** The button that closes the dialog. @default 'Close' */
  close: string;
}

/** On a narrow screen, the nav is a top bar that opens the list in a dialog. Placement decides when. */
export const drawer: Feature<DrawerSettings, DrawerLabels> = {
  defaults: { drawer: false },
  checks: { drawer: is.either(is.size, is.oneOf(false)) },
  labels: { drawer: 'Contents', close: 'Close' },
};
