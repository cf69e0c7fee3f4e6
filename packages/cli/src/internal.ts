// What the plugins for Vite and Prettier share with the command. It is not for users, and any release may change it.

export { forgetModules, withFreshModules } from "./config/fresh-modules";
export { Configs, loadConfig } from "./config/load";
export { includeReader } from "./files/includes";
export { DEFAULT_MAX_SIZE, readDocument } from "./files/read";
export { printableLine } from "./printable";
