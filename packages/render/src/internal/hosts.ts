// What the adapters for other people's parsers share. It is not for users, and any release may change it.

export { type HostParser, parseBeside } from "../hosts/parse-beside";
export {
  contentOf,
  definitionsFor,
  HOLD_INLINES,
  isLeafDirective,
  type Range,
  rangeOf,
} from "../hosts/parts";
export { showsMarkdown } from "../html/as-written";
export { roleOf } from "../tags/roles";
