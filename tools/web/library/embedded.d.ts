/** The WebAssembly module, in gzip and Base64. build.js writes the script. */
declare const packed: string;
export default packed;
