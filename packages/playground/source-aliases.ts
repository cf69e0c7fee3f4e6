import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("..", import.meta.url));

/** Lets Vite and Vitest import the packages from their sources, so that nothing must be built first. */
export const sourceAliases = [
  { find: /^@yume-dsl\/([\w-]+)$/, replacement: `${packages}$1/src/index.ts` },
  { find: /^@yume-dsl\/([\w-]+)\/([\w/]+)$/, replacement: `${packages}$1/src/$2.ts` },
  { find: "@yume-dsl/chat/style.css", replacement: `${packages}chat/src/style.css` },
];
