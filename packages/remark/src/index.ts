export { remarkYume as default } from "./plugin";
export type { RemarkYumeOptions } from "./language";
