// What webpack.config.js lets a module import besides code.
declare module '*.css';

/** The address of the file in the build. */
declare module '*.woff2' {
  const url: string;
  export default url;
}

/** The file as a data URL. */
declare module '*?inline' {
  const url: string;
  export default url;
}

/** The file's text. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** The file's bytes, in llr.html alone. */
declare module '*?base64' {
  const bytes: string;
  export default bytes;
}
