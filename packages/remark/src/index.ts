export { default } from "./plugin";
export type { RemarkYumeOptions } from "./language";
