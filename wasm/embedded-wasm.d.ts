/** egg.wasm in base64. wasm/build.js supplies it. */
declare module "egg:wasm" {
  const base64: string;
  export default base64;
}
