export { Answer } from "@yume-dsl/chat/react";
