export { defaultLabels, type Labels } from "./labels";
export type { Citation, FenceProps } from "./options";
export type { Plugin } from "./plugin";
