// What the adapters for other people's parsers share. It is not for users, and any release may change it.

export { type HostParser, parseBeside } from "../hosts/parse-beside";
export { definitionsFor } from "../hosts/parts";
