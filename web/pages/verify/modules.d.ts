/** The text of worker.ts, bundled. It comes from web/build/verify.js. */
declare module "egg:interpreter-worker" {
  const source: string;
  export default source;
}
