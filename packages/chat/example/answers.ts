import type { Citation } from "@yume-dsl/chat";
import bill from "./answers/bill.md?raw";
import cache from "./answers/cache.md?raw";
import fit from "./answers/fit.md?raw";
import http from "./answers/http.md?raw";
import type { Turn } from "./replay";

export const STORED: (Turn & { topic: string })[] = [
  { topic: "Code", question: "Write a small LRU cache in TypeScript.", answer: cache },
  { topic: "Math", question: "How do I fit a line to some points?", answer: fit },
  { topic: "Diagram", question: "How does an HTTP cache check a page?", answer: http },
  { topic: "Widget", question: "Dinner for three came to $84. What do we each pay?", answer: bill },
];

const SOURCES: Citation[] = [
  { href: "https://www.rfc-editor.org/rfc/rfc9111", title: "RFC 9111: HTTP Caching" },
  { href: "https://www.rfc-editor.org/rfc/rfc9110", title: "RFC 9110: HTTP Semantics" },
];

export const citationOf = (label: string): Citation | undefined => SOURCES[Number(label) - 1];
