// What the chat package shares with the Vue components. It is not for users, and any release may change it.

export { FLAG, markdownProps, withPreparedTree } from "../components/vue/props";
export { renderSkippable } from "../components/vue/views";
