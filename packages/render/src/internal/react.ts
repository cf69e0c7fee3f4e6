// What the chat package shares with the React components. It is not for users, and any release may change it.

export type { ComponentFor, MatchingProps } from "../components/react/types";
export { renderViews } from "../components/react/views";
