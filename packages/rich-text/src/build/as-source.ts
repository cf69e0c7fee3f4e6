import type { TokenDraft } from "../types/token";

/** What a handler of ours returns to leave a raw or block tag as text, as an unknown one is. */
export const AS_SOURCE: TokenDraft = { type: "text", value: "", isRefusedTag: true };
