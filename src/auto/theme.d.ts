/** The build gives the theme's minified text under this name. */
declare module 'bundled-theme' {
  const text: string;
  export default text;
}
